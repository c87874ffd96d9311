-- The forecast rates of the method local_level, packed into pyramids for the macro step_cohorts.
-- In a step, a cohort becomes `ratio` * cohort + `difference`, and children aged 0-4 are `cwr` * women aged 15-49.
-- `ratio` and `difference` are pyramids by age at the end of a step, and include both deaths and migration.
-- Each is one time-series forecast of the cell's past five-year changes, and holds in every step up to `last_year`.
-- One row for each launch, path, county and race.
--
-- There are six paths. The three `ccd` paths use differences alone, and the three `ccr` paths use ratios alone.
-- A `_low` or `_high` path moves each forecast down or up by a multiple of its past standard deviation (`_sd`).

{# The 10th and 90th percentiles of a normal distribution lie this many standard deviations from its mean. #}
{% set deviations_to_bound = 1.28 %}

with paths (path, uses_ratios, deviations) as (
    values
    ('ccd', false, 0),
    ('ccd_low', false, -{{ deviations_to_bound }}),
    ('ccd_high', false, {{ deviations_to_bound }}),
    ('ccr', true, 0),
    ('ccr_low', true, -{{ deviations_to_bound }}),
    ('ccr_high', true, {{ deviations_to_bound }})
),

-- Child-woman ratios are forecast as logits. The inverse logit turns each back into a ratio between its two bounds.
-- A logit of 0 is halfway from `lowest` to `highest`, which enclose the past ratios of the county and race.
child_woman_ratios as (
    select
        forecasts.launch_year,
        forecasts.county_race_id,
        paths.path,
        bounds.lowest
        + (bounds.highest - bounds.lowest) / (1 + exp(-forecasts.logit - paths.deviations * forecasts.logit_sd)) as cwr
    from {{ ref('local_level_child_woman_forecasts') }} as forecasts
    inner join {{ ref('local_level_child_woman_history') }} as bounds using (launch_year, county_race_id)
    cross join paths
    where bounds.year = bounds.launch_year  -- every year of a series has the same bounds, so one year is enough
),

-- The join is a left join because ages 0-4 have no forecasts, yet need their elements in a pyramid.
-- step_cohorts does not use those elements, because it works out ages 0-4 from `cwr`.
forecast_pyramids as (
    select
        launch_year,
        launches.last_year,
        cells.county_race_id,
        {{ as_pyramid('forecasts.ccr') }} as ccr,
        {{ as_pyramid('forecasts.ccr_sd') }} as ccr_sd,
        {{ as_pyramid('forecasts.ccd') }} as ccd,
        {{ as_pyramid('forecasts.ccd_sd') }} as ccd_sd
    from {{ ref('cells') }} as cells
    cross join {{ ref('local_level_launches') }} as launches
    left join {{ ref('local_level_cohort_forecasts') }} as forecasts using (launch_year, cell_id)
    group by all
)

-- A lowered ratio can be negative, and so can a child-woman ratio near its lower bound. Both are stopped at zero.
select
    launch_year,
    forecast_pyramids.last_year,
    path,
    county_race_id,
    {{ pyramid('if(uses_ratios, greatest(ccr[age_sex] + deviations * ccr_sd[age_sex], 0), 1)') }} as ratio,
    {{ pyramid('if(uses_ratios, 0, ccd[age_sex] + deviations * ccd_sd[age_sex])') }} as difference,
    greatest(child_woman_ratios.cwr, 0) as cwr
from child_woman_ratios
inner join forecast_pyramids using (launch_year, county_race_id)
inner join paths using (path)
