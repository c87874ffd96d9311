-- Which three of its six paths the method local_level publishes as its middle, low and high projections.
-- The six are differences (`ccd`) and ratios (`ccr`), each with middle, lowered (`_low`) and raised (`_high`) rates.
-- One row for each launch, county and race. Each `_path` column holds the name of a path in local_level_steps.
--
-- The macro applies the rule of the blend. Its `path` is `ccr` for a population that declines, and otherwise `ccd`.
-- It also keeps `ccd` where the ratios compound far beyond the differences, which it marks as `is_runaway`.
-- A population declines if its total by differences ends below its total at the launch. Ratios run away if their peak
-- total is more than 10% above the peak by differences.

with middle as (
    {{ choose_blend_path(ref('local_level_steps')) }}
),

-- The same comparison, between the paths `ccd_high` and `ccr_high`. Only its is_runaway is used.
high as (
    {{ choose_blend_path(ref('local_level_steps'), suffix='_high') }}
)

select
    launch_year,
    county_race_id,
    middle.path as middle_path,
    middle.path || '_low' as low_path,
    -- Raised ratios can compound where the middle ratios do not, so the high path has a safeguard of its own.
    if(high.is_runaway, 'ccd', middle.path) || '_high' as high_path
from middle
inner join high using (launch_year, county_race_id)
