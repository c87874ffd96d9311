select
    forecasts.launch_year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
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
