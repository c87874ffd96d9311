-- Chooses the counts of each measure that a launch uses, at most two for each place. The latest count up to the launch
-- is the one that the rates are scaled to meet. An earlier one shows their drift: how far that scale moves with time.
-- One row for each launch year, measure, place and chosen year.
-- `source_fips` is the county's or the state's code as the file gives it, and `counted` is the count.

-- Drift is stated for ten years, so the earlier count is the one nearest to that long before the latest.
{% set years_of_drift = 10 %}

-- A count can be used only if its measure has rates, and the history has people for its year.
with usable_counts as (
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

with_latest_year as (
    select
        *,
        max(year) over (partition by launch_year, measure, source_fips) as latest_year
    from usable_counts
)

select
    launch_year,
    measure,
    source_fips,
    year,
    counted
from with_latest_year
-- The latest count sorts first. Of counts in 2005, 2011, 2015 and 2020, those of 2020 and 2011 are kept.
qualify row_number() over (
    partition by launch_year, measure, source_fips
    order by year != latest_year, abs(latest_year - {{ years_of_drift }} - year), year
) <= 2
