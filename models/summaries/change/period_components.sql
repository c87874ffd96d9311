with dates as (
    select
        ages.method,
        ages.scenario,
        ages.year,
        ages.county_fips,
        sum(ages.population) as end_population,
        sum(ages.population) filter (where ages.age_start = 0) as children,
        sum(ages.population * schedule.rate) as deaths_a_year
    from {{ ref('scenario_county_ages') }} as ages
    semi join {{ ref('detailed_methods') }} using (method)
    inner join {{ ref('death_schedule') }} as schedule using (year, age_start)
    group by all
),

periods as (
    select
        *,
        year - lag(year) over in_order as years,
        years * (deaths_a_year + lag(deaths_a_year) over in_order) / 2 as expected_deaths
    from dates
    window in_order as (partition by method, scenario, county_fips order by year)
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
    inner join {{ adjusted_people() }} as people using (method, scenario, county_fips)
    inner join {{ ref('death_schedule') }} as schedule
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
        periods.end_population,
        periods.years / 5 * scales.births_per_child
        * greatest(periods.children - coalesce(corrections.children, 0), 0) as births,
        scales.death_multiple
        * greatest(periods.expected_deaths + coalesce(corrections.expected_deaths, 0), 0) as deaths,
        periods.years
    from periods
    inner join {{ ref('vital_scales') }} as scales using (county_fips)
    left join corrections using (method, scenario, year, county_fips)
)

-- With the launch year, whose population the first period starts from.
{{ with_inherited('counties', ref) }}
