with counts as (
    select
        launches.launch_year,
        given.measure,
        given.area as source_fips,
        given.year,
        given.counted
    from {{ ref('measure_rows') }} as given
    inner join {{ ref('asked_launches') }} as launches on given.year <= launches.launch_year
    where
        given.counted is not null
        and given.has_rates
        and given.year >= (select timeline.first_year from {{ ref('timeline') }} as timeline)
),

with_latest as (
    select
        *,
        max(year) over (partition by launch_year, measure, source_fips) as latest_year
    from counts
)

-- The latest sets the level, and the one nearest ten years before it shows how far the rates drift.
select * exclude (latest_year) from with_latest
qualify row_number() over (
    partition by launch_year, measure, source_fips order by year != latest_year, abs(latest_year - 10 - year), year
) <= 2
