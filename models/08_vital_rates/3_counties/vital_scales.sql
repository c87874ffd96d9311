-- Ties births and deaths to each county's own counts, so that both can be worked out from its projected people.
-- One row for each launch year and published county.
--
--   has_own_counts    Both figures come from the county's own counts. Otherwise at least one is a default.
--   births_per_child  The births of five years, for each child under five at the end of those years.
--   death_multiple    The county's counted deaths, over the deaths that the death schedule predicts there.
--
-- Both ratios go through the macro `steadied`, which pulls the smallest counties' ratios toward 1.
-- A *count* here is a county's reported births or deaths in one year.

-- A launch uses the counts of this many years, ending with its own.
{% set years_of_counts = 10 %}
-- The death multiple is that of the latest such years outside the pandemic of 2020 to 2022.
{% set years_of_deaths = 4 %}
-- The births of five years are estimated from the mean of those years that have counts, preferably most of the five.
{% set enough_years_of_births = 3 %}

with launches as (
    select * from {{ ref('launches') }}
),

counts as (
    select
        launches.launch_year,
        events.year,
        events.county_fips,
        events.births,
        events.deaths
    from {{ ref('county_events') }} as events
    inner join launches on events.year between launches.launch_year - {{ years_of_counts - 1 }} and launches.launch_year
),

-- A year of the Census Bureau's counts ends in June, so it lies between the populations of two years.
population_years as (
    select distinct
        launch_year,
        launches.basis_id,
        unnest([counts.year - 1, counts.year]) as year
    from counts
    inner join launches using (launch_year)
),

-- The people are restated, or a census's correction would change the scales. Group quarters are those of the launch.
people as (
    select
        launch_year,
        year,
        cells.county_fips,
        -- The children under five, and one year's deaths if the county had the nation's death rates.
        sum(household_population.population + at_launch.in_group_quarters) filter (where age_start = 0) as children,
        sum((household_population.population + at_launch.in_group_quarters) * schedule.rate) as expected_deaths
    from {{ ref('restated_household_population') }} as household_population
    inner join population_years using (basis_id, year)
    inner join {{ ref('launch_cells') }} as at_launch using (launch_year, cell_id)
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join {{ ref('death_schedule') }} as schedule using (launch_year, year, age_start)
    where schedule.sex = 'All'
    group by all
),

-- Each year's children are set against the births of the five years in which they were born.
-- The latest year with enough counts is kept or, if no year has enough, the latest with any.
birth_scales as (
    select
        launch_year,
        county_fips,
        people.year,
        {{ steadied('5 * avg(counts.births)', 'people.children') }} as births_per_child
    from people
    inner join counts using (launch_year, county_fips)
    where counts.year between people.year - 4 and people.year
    group by launch_year, county_fips, people.year, people.children
    qualify row_number() over (
        partition by launch_year, county_fips order by count(*) >= {{ enough_years_of_births }} desc, people.year desc
    ) = 1
),

-- Each year's deaths, beside the mean of the deaths expected of the people at the two ends of that year.
recent_deaths as (
    select
        launch_year,
        county_fips,
        counts.deaths,
        avg(people.expected_deaths) as expected_deaths
    from counts
    inner join people using (launch_year, county_fips)
    where
        counts.year - people.year in (0, 1)
        and counts.deaths is not null
        and not {{ is_in_pandemic('counts.year', 'counts.year') }}
    group by launch_year, county_fips, counts.year, counts.deaths
    qualify row_number() over (partition by launch_year, county_fips order by counts.year desc) <= {{ years_of_deaths }}
),

death_scales as (
    select
        launch_year,
        county_fips,
        {{ steadied('sum(deaths)', 'sum(expected_deaths)') }} as death_multiple
    from recent_deaths
    group by all
)

select
    launch_year,
    county_fips,
    birth_scales.births_per_child is not null and death_scales.death_multiple is not null as has_own_counts,
    -- A county with no counts of births is taken to have had no children move in or out.
    -- The macro's figure is 1.006, since six babies in a thousand die before they are counted.
    coalesce(birth_scales.births_per_child, {{ births_per_child_without_migration() }}) as births_per_child,
    -- A county with no counts of deaths takes the schedule's rates as they are.
    coalesce(death_scales.death_multiple, 1) as death_multiple
from {{ ref('published_counties') }}
cross join launches
left join birth_scales using (launch_year, county_fips)
left join death_scales using (launch_year, county_fips)
