with launch as (
    select * from {{ ref('launches') }}
    semi join {{ ref('timeline') }} using (launch_year)
),

reported as (
    select events.* from {{ ref('county_events') }} as events
    semi join launch on events.year <= launch.launch_year
    where events.net_migration is not null
),

-- As the launch's source would have counted them, or a census's correction would pass for migration.
people as (
    select
        year,
        county_fips,
        sum(households.population) as population,
        sum(households.population * (age_start = 0)::int * scales.births_per_child / 5) as births,
        sum((households.population + held.in_group_quarters) * schedule.rate * scales.death_multiple)
        * if({{ is_in_pandemic('year', 'year') }}, 1 + {{ pandemic_excess() }}, 1) as deaths
    from {{ ref('restated_household_population') }} as households
    inner join launch on households.basis_id = launch.basis_id and households.year <= launch.launch_year
    inner join {{ ref('launch_cells') }} as held using (launch_year, cell_id)
    inner join {{ ref('cells') }} using (cell_id)
    inner join {{ ref('main_death_rates') }} as schedule using (year, age_start)
    inner join {{ ref('main_vital_scales') }} as scales using (county_fips)
    group by year, county_fips
),

spans as (
    select
        county_fips,
        generate_series(lag(year) over by_year + 1, year) as years,
        (population - lag(population) over by_year) / len(years) - births + (deaths + lag(deaths) over by_year) / 2
            as net_migration
    from people
    window by_year as (partition by county_fips order by year)
),

remainders as (
    select
        county_fips,
        unnest(years)::int as year,
        net_migration
    from spans
),

-- A state has the Bureau's years if it has any. The remainder then only fills in a county that the file lacks.
moves as (
    select
        county_fips,
        year,
        coalesce(reported.net_migration, remainders.net_migration) as net_migration,
        reported.domestic_migration,
        reported.international_migration,
        reported.net_migration is null as is_remainder
    from reported
    full join remainders using (county_fips, year)
    qualify
        bool_or(not is_remainder) over (partition by left(county_fips, 2), year)
        = bool_or(not is_remainder) over (partition by left(county_fips, 2))
)

select
    *,
    row_number() over (partition by county_fips order by year desc) <= 10 as is_recent
from moves
