with paths (path) as (
    values ('ccd'), ('ccr')
),

forecasts as (
    select
        launch_year,
        launches.last_year,
        cells.state_race_id,
        cells.county_race_id,
        {{ as_pyramid('greatest(cohorts.ccr, 0)') }} as ccr,
        {{ as_pyramid('cohorts.ccd') }} as ccd
    from {{ ref('cells') }} as cells
    cross join {{ ref('hamilton_perry_launches') }} as launches
    left join {{ ref('hamilton_perry_cohort_forecasts') }} as cohorts using (launch_year, cell_id)
    group by all
)

select
    launch_year,
    forecasts.last_year,
    paths.path,
    forecasts.county_race_id,
    if(paths.path = 'ccr', forecasts.ccr, {{ pyramid(1) }}) as ratio,
    if(paths.path = 'ccd', forecasts.ccd, {{ pyramid(0) }}) as difference,
    greatest(births.cwr, 0) as cwr
from forecasts
inner join {{ ref('hamilton_perry_child_woman_forecasts') }} as births using (launch_year, state_race_id)
cross join paths
