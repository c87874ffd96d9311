-- 1.28 standard deviations are the 10th and 90th percentiles of a normal distribution.
with paths (path, uses_ratios, deviations) as (
    values
    ('ccd', false, 0), ('ccd_low', false, -1.28), ('ccd_high', false, 1.28),
    ('ccr', true, 0), ('ccr_low', true, -1.28), ('ccr_high', true, 1.28)
),

births as (
    select
        forecasts.launch_year,
        forecasts.county_race_id,
        paths.path,
        bounds.lowest
        + (bounds.highest - bounds.lowest) / (1 + exp(-forecasts.logit - paths.deviations * forecasts.logit_sd)) as cwr
    from {{ ref('ll_cwr_forecasts') }} as forecasts
    inner join {{ ref('ll_county_cwr') }} as bounds using (launch_year, county_race_id)
    cross join paths
    where bounds.year = bounds.launch_year
)

select
    launches.launch_year,
    launches.last_year,
    paths.path::{{ local_level_path() }} as path,
    cells.cell_id,
    launch_cells.in_households as launch_population,
    if(paths.uses_ratios, greatest(cohorts.ccr + paths.deviations * cohorts.ccr_sd, 0), 1) as ratio,
    if(paths.uses_ratios, 0, cohorts.ccd + paths.deviations * cohorts.ccd_sd) as difference,
    if(cells.age_start = 0, greatest(births.cwr, 0), null) as cwr
from {{ ref('launch_cells') }} as launch_cells
inner join {{ ref('ll_launches') }} as launches using (launch_year)
inner join {{ ref('cells') }} as cells using (cell_id)
left join {{ ref('ll_cohort_forecasts') }} as cohorts using (launch_year, cell_id)
inner join births using (launch_year, county_race_id)
inner join paths using (path)
