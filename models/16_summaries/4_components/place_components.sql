{{ kept_if_compact() }}

with periods as (
    select
        *,
        year - lag(year) over in_order as years,
        lag(population) over in_order as start_population,
        (death_multiple + lag(death_multiple) over in_order) / 2 as mean_multiple,
        years * (expected_births + lag(expected_births) over in_order) / 2 as births_at_standard,
        years * (expected_deaths + lag(expected_deaths) over in_order) / 2 as deaths_by_schedule
    from {{ ref('county_exposure') }}
    window in_order as (partition by method, scenario, county_fips order by year)
    qualify years is not null
),

-- People whom an adjustment brings were not born here, and are at risk from their own year, not the period's middle.
newcomers as (
    select
        method,
        scenario,
        periods.year,
        county_fips,
        periods.year - people.year as years_here,
        people.people * (people.age_start = 0)::int * (1 - years_here / 5) as children,
        people.people * schedule.rate * (years_here - periods.years / 2) as expected_deaths
    from periods
    inner join {{ ref_or_empty('what_if_differences_by_age') }} as people using (method, scenario, county_fips)
    inner join {{ ref('main_death_rates') }} as schedule
        on periods.year = schedule.year and people.age_start = schedule.age_start
    where people.is_new and people.year between periods.year - periods.years + 1 and periods.year
),

corrections as (
    select
        method,
        scenario,
        year,
        county_fips,
        sum(children) as children,
        sum(expected_deaths) as expected_deaths
    from newcomers
    group by all
),

counties as materialized (
    select
        method,
        scenario,
        year,
        county_fips,
        periods.years,
        periods.start_population,
        periods.population as end_population,
        periods.births_at_standard as expected_births,
        greatest(periods.deaths_by_schedule + coalesce(corrections.expected_deaths, 0), 0) as expected,
        periods.years / 5 * periods.births_per_child
        * greatest(periods.children - coalesce(corrections.children, 0), 0) as births,
        periods.mean_multiple * coalesce(survival.multiple, 1) * expected as deaths
    from periods
    left join corrections using (method, scenario, year, county_fips)
    left join {{ ref_or_empty('scenario_survival') }} as survival using (method, scenario, year, county_fips)
),

-- A scenario of assumptions has counted its own events, and what-ifs on it are scaled alike.
counted as (
    select
        runs.scenario,
        year,
        county_fips,
        events.births / nullif(counties.births, 0) as birth_scale,
        events.deaths / nullif(counties.deaths, 0) as death_scale,
        events.multiple
    from counties
    inner join {{ ref_or_empty('assumed_components') }} as events using (scenario, year, county_fips)
    inner join {{ ref('scenario_runs') }} as runs on counties.scenario = runs.base_scenario
),

places as (
    select
        counties.method,
        scenario,
        places.level,
        places.area,
        year,
        counties.years,
        sum(columns('^(.*_population|expected_births)$')),
        sum(counties.births * coalesce(counted.birth_scale, 1)) as births,
        sum(counties.deaths * coalesce(counted.death_scale, 1)) as deaths,
        sum(coalesce(counties.deaths * counted.death_scale / counted.multiple, counties.expected))
            as expected_deaths
    from counties
    left join counted using (scenario, year, county_fips)
    inner join {{ ref('places') }} as places using (county_fips)
    group by all
),

with_rates as (
    {{ with_vital_rates('places') }}
)

select
    *,
    end_population - start_population - births + deaths as net_migration
from with_rates
order by level, area, method, scenario, year
