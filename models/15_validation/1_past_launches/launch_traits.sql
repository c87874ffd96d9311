with counties as (
    select
        growth.launch_year,
        growth.county_fips,
        history.population,
        sizes.size_class,
        growth.growth,
        coalesce(growth.launch_year <= published.shared_out_until, false) as is_shared_out,
        ln(history.population + 1) as log_size,
        -- Growth and decline count alike: either may stop.
        ln(1 + 10 * abs(growth.growth)) as log_pace,
        ln(growth.roughness + 0.002) as log_roughness
    from {{ ref('past_growth') }} as growth
    inner join {{ ref('county_history') }} as history
        on growth.launch_year = history.year and growth.county_fips = history.county_fips
    inner join {{ ref('published_counties') }} as published on growth.county_fips = published.county_fips
    inner join {{ ref('county_sizes') }} as sizes
        on
            history.population >= sizes.people_from
            and history.population < coalesce(sizes.people_below, 'infinity'::double)
),

-- Judged by the table of changes rather than the data, so that a later split cannot alter an earlier interval.
ever_split as (
    select distinct published.county_fips
    from {{ ref('published_counties') }} as published
    inner join {{ ref('county_descendants') }} as descendants
        on published.county_fips = descendants.old_fips or published.county_fips like descendants.new_pattern
),

with_borders as (
    select
        counties.*,
        ever_split.county_fips is null or bool_and(ever_split.county_fips is not null) over () as teaches_intervals
    from counties
    left join ever_split on counties.county_fips = ever_split.county_fips
)

select
    launch_year,
    county_fips,
    size_class,
    ntile(10) over (partition by launch_year, is_shared_out order by round(growth, 9), county_fips) as growth_tenth,
    is_shared_out,
    teaches_intervals,
    log_size,
    log_pace,
    log_roughness,
    -- Each against the median county, so that the latest errors alone say how wide that county's interval is.
    [
        {% for trait in ['log_size', 'log_pace', 'log_roughness'] %}
            {{ trait }} - median({{ trait }}) filter (where teaches_intervals) over launch{{ ',' if not loop.last }}
        {% endfor %}
    ] as traits
from with_borders
window launch as (partition by launch_year)
