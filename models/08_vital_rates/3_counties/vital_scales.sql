with launches as (
    select * from {{ ref('launches') }}
),

observed as (
    select
        launches.launch_year,
        observed.*
    from {{ ref('county_events') }} as observed
    inner join launches on observed.year between launches.launch_year - 9 and launches.launch_year
),

years as (
    select distinct
        launch_year,
        launches.basis_id,
        unnest([observed.year - 1, observed.year]) as year
    from observed
    inner join launches using (launch_year)
),

-- As the launch's source would have counted them, or a census's correction would change the scales.
people as (
    select
        launch_year,
        year,
        cells.county_fips,
        sum(households.population + held.in_group_quarters) filter (where age_start = 0) as children,
        sum((households.population + held.in_group_quarters) * schedule.rate) as expected_deaths
    from {{ ref('restated_household_population') }} as households
    inner join years using (basis_id, year)
    inner join {{ ref('launch_cells') }} as held using (launch_year, cell_id)
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join {{ ref('death_schedule') }} as schedule using (launch_year, year, age_start)
    where schedule.sex = 'All'
    group by all
),

-- The latest children that can be set against the births of their five years.
births as (
    select
        launch_year,
        county_fips,
        people.year,
        {{ steadied('5 * avg(observed.births)', 'people.children') }} as births_per_child
    from people
    inner join observed using (launch_year, county_fips)
    where observed.year between people.year - 4 and people.year
    group by launch_year, county_fips, people.year, people.children
    qualify row_number() over (partition by launch_year, county_fips order by count(*) >= 3 desc, people.year desc) = 1
),

-- The Bureau's years end in June, so they lie between two of the history's.
death_years as (
    select
        launch_year,
        county_fips,
        observed.deaths,
        avg(people.expected_deaths) as expected_deaths
    from observed
    inner join people using (launch_year, county_fips)
    where
        observed.year - people.year in (0, 1)
        and observed.deaths is not null
        and not {{ is_in_pandemic('observed.year', 'observed.year') }}
    group by launch_year, county_fips, observed.year, observed.deaths
    qualify row_number() over (partition by launch_year, county_fips order by observed.year desc) <= 4
),

deaths as (
    select
        launch_year,
        county_fips,
        {{ steadied('sum(deaths)', 'sum(expected_deaths)') }} as death_multiple
    from death_years
    group by all
)

select
    launch_year,
    county_fips,
    births.births_per_child is not null and deaths.death_multiple is not null as is_own,
    coalesce(births.births_per_child, 1.006) as births_per_child,  -- six in a thousand die before they are counted
    coalesce(deaths.death_multiple, 1) as death_multiple
from {{ ref('published_counties') }}
cross join launches
left join births using (launch_year, county_fips)
left join deaths using (launch_year, county_fips)
