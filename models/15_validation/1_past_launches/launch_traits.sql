-- What each county was like at each launch. Intervals are fitted to these traits, and backtests are grouped by them.
-- One row for each launch year and county.
--   size_class             Its range of population at the launch, such as "5,000-24,999".
--   growth_tenth           The county's rank by growth in the decade before, from 1 (the lowest tenth) to 10.
--   is_shared_out          The county did not exist yet, so its people at the launch are a share of an older county's.
--   is_used_for_intervals  Intervals learn from this county's errors.
--   log_size, log_pace, log_roughness  Its population, its speed of change, and the unevenness of its yearly changes.
--   traits                 Those three as a list, each less that of the median county.

-- The seed national_widths was fitted to traits with these two constants, so they must change together with it.
-- The first makes a change of 10% in a decade count as 1. The second keeps a steady county's logarithm finite.
{% set pace_multiple = 10 %}
{% set least_roughness = 0.002 %}
-- Growth is rounded to this many decimals, so that a rounding error cannot break a tie.
{% set growth_decimals = 9 %}

-- In past_growth, `growth` is the log change over the decade, and `roughness` the standard deviation of yearly changes.
with counties as (
    select
        growth.launch_year,
        growth.county_fips,
        sizes.size_class,
        growth.growth,
        -- shared_out_until is the last year in which the county's history is a share of an older county's, or null.
        coalesce(growth.launch_year <= published.shared_out_until, false) as is_shared_out,
        ln(history.population + 1) as log_size,
        -- Growth and decline count alike: either may stop.
        ln(1 + {{ pace_multiple }} * abs(growth.growth)) as log_pace,
        ln(growth.roughness + {{ least_roughness }}) as log_roughness
    from {{ ref('past_growth') }} as growth
    inner join {{ ref('county_history') }} as history
        on growth.launch_year = history.year and growth.county_fips = history.county_fips
    inner join {{ ref('published_counties') }} as published on growth.county_fips = published.county_fips
    inner join {{ ref('county_sizes') }} as sizes
        on
            history.population >= sizes.people_from
            -- The largest class has no upper limit.
            and history.population < coalesce(sizes.people_below, 'infinity'::double)
),

-- The counties on either side of a split. They come from the table of border changes and not from the history, so that
-- adding later years of history cannot alter an earlier interval.
-- old_fips is the county that split. new_pattern is a county that came from it, with _ for any digit.
ever_split as (
    select distinct published.county_fips
    from {{ ref('published_counties') }} as published
    inner join {{ ref('county_descendants') }} as descendants
        on published.county_fips = descendants.old_fips or published.county_fips like descendants.new_pattern
),

-- The errors of counties that were part of a split are not used, unless the build has no other counties.
flagged_counties as (
    select
        counties.*,
        ever_split.county_fips is null or bool_and(ever_split.county_fips is not null) over () as is_used_for_intervals
    from counties
    left join ever_split on counties.county_fips = ever_split.county_fips
)

select
    launch_year,
    county_fips,
    size_class,
    -- Shared-out counties are not scored, so they are ranked apart from the others.
    ntile(10) over (
        partition by launch_year, is_shared_out order by round(growth, {{ growth_decimals }}), county_fips
    ) as growth_tenth,
    is_shared_out,
    is_used_for_intervals,
    log_size,
    log_pace,
    log_roughness,
    -- The median county's traits are zero at every launch, so the latest errors alone set the width of its interval.
    [
        log_size - median(log_size) filter (where is_used_for_intervals) over one_launch,
        log_pace - median(log_pace) filter (where is_used_for_intervals) over one_launch,
        log_roughness - median(log_roughness) filter (where is_used_for_intervals) over one_launch
    ] as traits
from flagged_counties
window one_launch as (partition by launch_year)
