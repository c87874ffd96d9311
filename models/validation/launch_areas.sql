with counties as (
    select
        launches.launch_year,
        history.county_fips,
        history.state_fips,
        sizes.size_class,
        coalesce(launches.launch_year <= published.shared_out_until, false) as is_shared_out
    from {{ ref('launches') }} as launches
    inner join {{ ref('county_history') }} as history on launches.launch_year = history.year
    inner join {{ ref('published_counties') }} as published on history.county_fips = published.county_fips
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
        ever_split.county_fips is null as has_fixed_borders
    from counties
    left join ever_split on counties.county_fips = ever_split.county_fips
)

select
    launch_year,
    county_fips as area,
    size_class,
    is_shared_out,
    has_fixed_borders or not bool_or(has_fixed_borders) over () as teaches_intervals
from with_borders

union all

select distinct
    launch_year,
    unnest([state_fips, 'All']) as area,
    'All' as size_class,
    false as is_shared_out,
    true as teaches_intervals
from counties
