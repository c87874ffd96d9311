-- The forecast rates of the Hamilton-Perry methods, packed into pyramids for the macro step_cohorts.
-- In a step, a cohort becomes `ratio` * cohort + `difference`, and children aged 0-4 are `cwr` * women aged 15-49.
-- `ratio` and `difference` are pyramids by age at the end of a step, and include both deaths and migration.
-- Each is one time-series forecast of the cell's past five-year changes, and holds in every step up to `last_year`.
-- `cwr` is forecast in the same way, for the state and race.
-- One row for each launch, path, county and race. There are two paths:
--
--   ccd  Cohorts change by their forecast differences, and every ratio is one.
--   ccr  Cohorts change by their forecast ratios, and every difference is zero.
--
-- A forecast can be negative, so ratios and child-woman ratios are stopped at zero.

with paths (path) as (
    values ('ccd'), ('ccr')
),

-- The join is a left join because ages 0-4 have no forecasts, yet need their elements in a pyramid.
-- step_cohorts does not use those elements, because it works out ages 0-4 from `cwr`.
forecast_pyramids as (
    select
        launch_year,
        launches.last_year,
        cells.state_race_id,
        cells.county_race_id,
        {{ as_pyramid('greatest(forecasts.ccr, 0)') }} as ccr,
        {{ as_pyramid('forecasts.ccd') }} as ccd
    from {{ ref('cells') }} as cells
    cross join {{ ref('hamilton_perry_launches') }} as launches
    left join {{ ref('hamilton_perry_cohort_forecasts') }} as forecasts using (launch_year, cell_id)
    group by all
)

select
    launch_year,
    forecast_pyramids.last_year,
    paths.path,
    forecast_pyramids.county_race_id,
    if(paths.path = 'ccr', forecast_pyramids.ccr, {{ pyramid(1) }}) as ratio,
    if(paths.path = 'ccd', forecast_pyramids.ccd, {{ pyramid(0) }}) as difference,
    greatest(child_woman.cwr, 0) as cwr
from forecast_pyramids
inner join {{ ref('hamilton_perry_child_woman_forecasts') }} as child_woman using (launch_year, state_race_id)
cross join paths
