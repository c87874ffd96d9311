-- Publishes the forecast cohort-change ratios and differences that the methods ccr, ccd and blend apply in every step
-- of the main projection.
-- One row for each cell from age 5, by the cohort's age at the end of a step. Both figures are for five years.
-- `ccr_rule` and `ccd_rule` are `fitted`, or say why the last observed value was carried on instead: `constant`,
-- `too_short` (under four points) or `fit_failed`.
-- `blend_uses` is ccr or ccd: the one that the blend takes for the cell's county and race.

select
    forecasts.launch_year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    -- A ratio that is forecast below zero is applied as zero.
    greatest(forecasts.ccr, 0) as ccr,
    forecasts.ccr_rule::text as ccr_rule,
    forecasts.ccd,
    forecasts.ccd_rule::text as ccd_rule,
    choices.path as blend_uses
from {{ ref('hamilton_perry_cohort_forecasts') }} as forecasts
semi join {{ ref('timeline') }} as timeline on forecasts.launch_year = timeline.launch_year
inner join {{ ref('cells') }} as cells on forecasts.cell_id = cells.cell_id
inner join {{ ref('hamilton_perry_blend_choices') }} as choices
    on forecasts.launch_year = choices.launch_year and cells.county_race_id = choices.county_race_id
