with by_age as (
    select areas.* from {{ ref('control_areas') }} as areas
    semi join {{ ref('control_groups') }} as ages
        on areas.scenario = ages.scenario and areas.area = ages.area and ages.age_start >= 60
),

members as (
    select
        by_age.scenario,
        area,
        places.county_fips,
        -- Such a control jumps from the launch population to its own, and no one lives or dies in that jump.
        by_age.first_year <= timeline.launch_year and not by_age.is_rebased as has_jump,
        timeline.launch_year
    from by_age
    inner join {{ ref('places') }} as places using (area)
    cross join {{ ref('timeline') }} as timeline
    where places.level != 'area'
    qualify row_number() over (partition by scenario, places.county_fips order by places.level = 'county' desc) = 1
),

pools as (
    select
        people.method,
        members.scenario,
        members.area,
        people.year,
        people.scenario = 'uncontrolled' as is_usual,
        members.has_jump and people.year = members.launch_year as is_before_jump,
        sum(columns('^from_.*')),
        sum(people.deaths_from_70 * people.death_multiple) as deaths_from_70,
        sum(people.deaths_from_75 * people.death_multiple) as deaths_from_75
    from {{ ref('county_exposure') }} as people
    inner join members on people.county_fips = members.county_fips
    where people.scenario in (members.scenario, 'uncontrolled') and people.year % 5 = 0
    group by all
),

-- Those aged 70 and over, and those aged 35 to 59, five years on.
cohorts as (
    select
        method,
        scenario,
        area,
        is_usual,
        later.year,
        earlier.is_before_jump,
        earlier.from_70,
        2.5 * (earlier.deaths_from_70 + later.deaths_from_75) as deaths,
        (later.from_75 + deaths) / nullif(earlier.from_70, 0) as old_ratio,
        later.from_40 / nullif(earlier.from_35, 0) as middle_ratio
    from pools as later
    inner join pools as earlier using (method, scenario, area, is_usual)
    where earlier.year = later.year - 5
),

-- Only the ensemble tells survival from migration. In other methods, the first period comes nearest.
usual as (
    select
        cohorts.* exclude (old_ratio, middle_ratio),
        if(traits.separates_deaths_from_migration, old_ratio, first(old_ratio) over in_order) as old_ratio,
        if(traits.separates_deaths_from_migration, middle_ratio, first(middle_ratio) over in_order) as middle_ratio
    from cohorts
    inner join {{ ref('method_traits') }} as traits using (method)
    where is_usual
    window in_order as (partition by method, scenario, area order by year)
),

periods as (
    select
        method,
        scenario,
        area,
        year,
        -- If the scenario has more migrants in middle age, some of its old people are migrants too.
        own.old_ratio - usual.old_ratio
        - (own.middle_ratio - usual.middle_ratio) * {{ mobility(78) }} / {{ mobility(47) }} as more_survive,
        least(greatest({{ steadied('own.deaths - more_survive * own.from_70', 'own.deaths') }}, 0.25), 2) as multiple
    from cohorts as own
    inner join usual using (method, scenario, area, year)
    where not own.is_usual and not own.is_before_jump and more_survive is not null
),

-- A shorter period takes the figure of the five years that hold it, or else the nearest.
years as (
    select
        periods.method,
        scenario,
        periods.area,
        years.year,
        arg_min(periods.multiple, abs(periods.year - 2 - years.year)) as multiple
    from periods
    inner join {{ ref('scenario_years') }} as years using (scenario)
    group by all
)

select
    years.method,
    runs.scenario,
    years.year,
    members.county_fips,
    years.multiple
from members
inner join years using (scenario, area)
inner join {{ ref('scenario_runs') }} as runs on years.method = runs.method and years.scenario = runs.base_scenario
