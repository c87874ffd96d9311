-- The data for the regression in error_slopes, which learns what kinds of counties and races have the largest errors.
-- One row for each past error that a launch learns from: that of a county's total, or of a race's share.
--   series  The regression that the row belongs to: 'below' or 'above' for a total, or else the race.
--   traits  The predictors, as they were at the earlier launch: a list from launch_traits or race_traits.
--   miss    The size of the error, as a multiple of the 80th percentile of its sample.
-- A sample is the errors of one earlier launch at one horizon, for the totals or for one race.
-- An error is ln((actual + 1) / (projected + 1)). A total is 'below' if its error is under its sample's median.

{{ config(materialized='step_view') }}

-- A miss is capped, so that one new prison does not set the slopes. The cap is a judgment.
{% set largest_miss = 4 %}
-- The regression needs positive misses. Figures this small are rounding errors around zero.
{% set least_percentile = 1e-9 %}
{% set least_deviation = 1e-12 %}

-- The errors of the interval runs that started in the 15 years (recent_years) before the launch.
with recent_errors as not materialized (
    select * from {{ ref('known_errors') }}
    where launch_year - earlier_launch_year <= {{ recent_years() }}
),

-- An error that all counties shared says nothing about which counties miss most, so the median error is taken out.
totals as (
    select
        errors.*,
        errors.error - median(errors.error) over one_sample as deviation,
        if(deviation < 0, 'below', 'above') as series,
        traits.traits
    from recent_errors as errors
    inner join {{ ref('launch_traits') }} as traits
        on errors.earlier_launch_year = traits.launch_year and errors.county_fips = traits.county_fips
    where errors.level = 'county'
    window one_sample as (partition by errors.method, errors.launch_year, errors.earlier_launch_year, errors.horizon)
),

-- Races are fitted to their five-year errors only. In these rows, `part` is the race.
races as (
    select
        errors.*,
        errors.error as deviation,
        errors.part as series,
        traits.traits
    from recent_errors as errors
    inner join {{ ref('race_traits') }} as traits
        on
            errors.earlier_launch_year = traits.launch_year
            and errors.county_fips = traits.county_fips
            and errors.part = traits.race
    where errors.level = 'county_race' and errors.horizon = 5
),

deviations as (
    select * from totals
    union all by name
    select * from races
),

with_percentiles as (
    select
        *,
        quantile_cont(abs(deviation), 0.8) over one_sample as deviation_80
    from deviations
    window one_sample as (partition by method, launch_year, earlier_launch_year, horizon, part)
)

select
    method,
    launch_year,
    series,
    traits,
    least(abs(deviation) / deviation_80, {{ largest_miss }}) as miss
from with_percentiles
where deviation_80 > {{ least_percentile }} and abs(deviation) > {{ least_deviation }}
