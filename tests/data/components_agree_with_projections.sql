-- The components of change must describe the populations that are published, and their events must be possible.
-- Net migration is defined as the change that births and deaths leave unexplained, so adding the three up would prove
-- nothing. Each check here uses other evidence. Returns a row for each fault, with the place and the period.

-- Death rates are averages, so in a handful of very old people they can give more deaths than there are people.
{% set fewest_people_to_judge_deaths = 1000 %}
-- People in a period. This allows for rounding only.
{% set most_migrants_if_closed = 0.01 %}

with county_periods as not materialized (
    select * from {{ ref('county_components') }}
),

projected_periods as (
    select
        method,
        scenario,
        year,
        county_fips,
        year - lag(year) over by_year as years,
        lag(population) over by_year as start_population,
        population as end_population
    from {{ ref('county_projections') }}
    semi join {{ ref('detailed_methods') }} using (method)
    -- With the county first, the sort is a fifth faster.
    window by_year as (partition by county_fips, method, scenario order by year)
    qualify years is not null
),

county_faults as (
    select
        method,
        scenario,
        year,
        county_fips as area,
        case
            when (published.years is distinct from projected.years)
                then 'the period is not one between two published years'
            when
                {{ differs('published.start_population', 'projected.start_population') }}
                or {{ differs('published.end_population', 'projected.end_population') }}
                then 'the populations are not those of county_projections'
            when (published.births >= 0 and published.deaths >= 0) is not true
                then 'births or deaths are negative or missing'
            when
                published.start_population >= {{ fewest_people_to_judge_deaths }}
                and published.deaths > greatest(projected.start_population, projected.end_population) + published.births
                then 'more people die than live there'
            -- The method moves nobody in this scenario, so births and deaths must explain all of the change.
            when
                {{ is_on('variants') | lower }}
                and scenario = 'zero_migration'
                and abs(published.net_migration) > {{ most_migrants_if_closed }}
                then 'a closed county has net migration'
        end as fault
    from projected_periods as projected
    full join county_periods as published using (method, scenario, year, county_fips)
),

state_sums as (
    select
        method,
        scenario,
        year,
        left(county_fips, 2) as state_fips,
        sum(columns('^(start_population|end_population|births|deaths|net_migration)$'))
    from county_periods
    group by all
),

state_and_nation_sums as (
    select
        method,
        scenario,
        year,
        coalesce(state_fips, 'All') as area,
        sum(columns('^(start_population|end_population|births|deaths|net_migration)$'))
    from state_sums
    group by method, scenario, year, rollup(state_fips)
),

states_and_nation as (
    select * from {{ ref('components') }}
    where level in ('state', 'nation')
),

sum_faults as (
    select
        method,
        scenario,
        year,
        area,
        'the counties do not sum to their state or the nation' as fault
    from state_and_nation_sums as sums
    full join states_and_nation as published using (method, scenario, year, area)
    where
        {{ differs('published.start_population', 'sums.start_population') }}
        or {{ differs('published.end_population', 'sums.end_population') }}
        or {{ differs('published.births_a_year * published.years', 'sums.births') }}
        or {{ differs('published.deaths_a_year * published.years', 'sums.deaths') }}
        -- Net migration may be near zero, while its rounding error grows with the population that it is taken from.
        or {{ differs(
            'sums.end_population + published.net_migration_a_year * published.years',
            '(sums.end_population + sums.net_migration)'
        ) }}
)

select * from county_faults
where fault is not null
union all
select * from sum_faults
