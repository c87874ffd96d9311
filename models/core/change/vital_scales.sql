{% set prior_events = 20 %}

with launch as (
    select * from {{ ref('launches') }}
    semi join {{ ref('timeline') }} using (launch_year)
),

observed as (
    select observed.* from {{ ref('observed_components') }} as observed
    inner join launch on observed.year between launch.launch_year - 9 and launch.launch_year
),

-- As the launch's source would have counted them, or a census's correction would change the scales.
people as (
    select
        households.year,
        cells.county_fips,
        sum(households.population + held.in_group_quarters) filter (where cells.age_start = 0) as children,
        sum((households.population + held.in_group_quarters) * schedule.rate) as expected_deaths
    from {{ ref('restated_households') }} as households
    inner join launch on households.basis_id = launch.basis_id and households.year >= launch.launch_year - 10
    inner join {{ ref('launch_cells') }} as held
        on launch.launch_year = held.launch_year and households.cell_id = held.cell_id
    inner join {{ ref('cells') }} as cells on households.cell_id = cells.cell_id
    inner join {{ ref('death_schedule') }} as schedule
        on households.year = schedule.year and cells.age_start = schedule.age_start
    group by all
),

-- The latest children that can be set against the births of their five years.
births as (
    select
        people.county_fips,
        people.year,
        (5 * avg(observed.births) + {{ prior_events }}) / (people.children + {{ prior_events }}) as births_per_child
    from people
    inner join observed
        on people.county_fips = observed.county_fips and observed.year between people.year - 4 and people.year
    group by people.county_fips, people.year, people.children
    qualify row_number() over (partition by people.county_fips order by count(*) >= 3 desc, people.year desc) = 1
),

-- The Bureau's years end in June, so they lie between two of the history's.
death_years as (
    select
        observed.county_fips,
        observed.deaths,
        avg(people.expected_deaths) as expected_deaths
    from observed
    inner join people on observed.county_fips = people.county_fips and observed.year - people.year in (0, 1)
    where observed.deaths is not null and not {{ is_in_pandemic('observed.year', 'observed.year') }}
    group by observed.county_fips, observed.year, observed.deaths
    qualify row_number() over (partition by observed.county_fips order by observed.year desc) <= 4
),

deaths as (
    select
        county_fips,
        (sum(deaths) + {{ prior_events }}) / (sum(expected_deaths) + {{ prior_events }}) as death_multiple
    from death_years
    group by all
)

select
    county_fips,
    births.births_per_child is not null and deaths.death_multiple is not null as is_own,
    coalesce(births.births_per_child, 1.006) as births_per_child,  -- six in a thousand die before they are counted
    coalesce(deaths.death_multiple, 1) as death_multiple
from {{ ref('published_counties') }}
left join births using (county_fips)
left join deaths using (county_fips)
