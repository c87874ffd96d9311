-- Sets each count that a launch uses beside what the rates predict, and beside the people whom the rates cover.
-- It stops the build on a count that is impossible. The finding measure_count_doubtful warns of the others.
-- One row for each measure, area and year. A county's count is on today's borders, and a state's is judged whole.

{{ config(post_hook="{{ stop_on_problem() }}") }}

-- A count may pass the population, since some people work, study or lodge away from home. In 2019 the Bureau of Labor
-- Statistics counted a labor force of 500 for Loving County's 165 people, and the next highest was 1.1 for each.
{% set most_for_each_resident = 2 %}
{% set most_from_elsewhere = 1000 %}

with counts as (
    select distinct
        given.measure,
        counts.source_fips,
        given.year,
        given.counted,
        given.source_line
    from {{ ref('measure_counts') }} as counts
    inner join {{ ref('measure_rows') }} as given
        on counts.measure = given.measure and counts.source_fips = given.area and counts.year = given.year
    where given.counted is not null
),

count_years as (
    select distinct
        timeline.launch_year,
        counts.year
    from counts
    cross join {{ ref('timeline') }} as timeline
),

observed as (
    select
        count_years.launch_year,
        year,
        cells.cell_id,
        cells.county_fips as county,
        cells.population,
        null::double as lower_80,
        null::double as upper_80
    from {{ ref('count_year_cells') }} as cells
    inner join count_years using (year)
),

populations as (
    select
        year,
        county as county_fips,
        sum(population) as population
    from observed
    group by all
),

predictions as (
    {{ predicted_and_covered('observed', 'count_years') }}
),

counties as (
    select
        predictions.*,
        predictions.predicted as weight,
        populations.population
    from predictions
    inner join populations using (year, county_fips)
),

county_counts as (
    select
        measure,
        year,
        county_fips as area,
        county_fips,
        min(source_line) as source_line,
        sum(counted) as counted
    from (
        {{ on_published_counties(
            '(select * from counts where length(source_fips) = 5)', 'counted', 'counties', 'measure, year',
            counties_by_code()
        ) }}
    ) as shared
    group by measure, year, county_fips
),

state_counts as (
    select
        counts.* rename (source_fips as area),
        members.county_fips
    from counts
    inner join {{ ref('published_counties') }} as members on counts.source_fips = members.state_fips
),

every_count as (
    select * from county_counts
    union all by name
    select * from state_counts
),

compared as (
    select
        measure,
        every_count.area,
        year,
        every_count.source_line,
        every_count.counted,
        any_value(
            if(length(every_count.area) = 2, names.state_name, format('{} ({})', names.county_name, county_fips))
        ) as place_name,
        any_value(counties.rate_of) as rate_of,
        bool_and(counties.is_share) as is_share,
        sum(counties.predicted) as predicted,
        sum(counties.covered) as covered,
        sum(counties.population) as population
    from every_count
    inner join counties using (measure, year, county_fips)
    inner join {{ ref('published_counties') }} as names using (county_fips)
    group by measure, every_count.area, year, every_count.source_line, every_count.counted
)

select
    *,
    case
        when is_share and counted > {{ most_for_each_resident }} * population + {{ most_from_elsewhere }} then format(
            '{}: the {} count for {} in {} ({:,.0f}) is not possible, since its population was {:,.0f} and the rates '
            || 'predict {:,.0f}. Check the count''s unit and its place.',
            source_line, measure, place_name, year, counted, population, predicted
        )
    end as problem
from compared
order by length(source_line), source_line
