with timeline as (
    select * from {{ ref('timeline') }}
),

plan as (
    select * from {{ ref('method_plan') }}
),

main as (
    select
        plan.method,
        timeline.launch_year,
        'main' as purpose,
        -- The first year of the launch's grid that reaches the horizon.
        timeline.launch_year + least(
            ceil((timeline.horizon_year - timeline.launch_year) / 5)::int * 5,
            plan.most_years,
            (calibrations.last_year - timeline.launch_year) // 5 * 5
        ) as last_year
    from plan
    cross join timeline
    left join {{ ref_or_empty('calibrations') }} as calibrations
        on plan.method = 'cohort_component' and timeline.launch_year = calibrations.launch_year
    where plan.is_projected
),

backtests as (
    select
        plan.method,
        asked.launch_year,
        'backtest' as purpose,
        -- Not cut at the history's end, nor below 15 years: the blend chooses its path by its last year.
        asked.launch_year + least(list_max({{ tested_horizons() }}), plan.most_years) as last_year
    from plan
    cross join {{ ref('asked_launches') }} as asked
    where plan.is_scored and asked.is_backtest
),

asked as (
    select * from main
    union all
    select * from backtests
    anti join {{ ref('method_lacks') }} using (method, launch_year)
),

-- Intervals learn from earlier launches of their own, so they do not depend on which backtests were asked for.
interval_runs as (
    select
        asked.method,
        asked.launch_year - earlier.years_back as launch_year,
        'intervals' as purpose,
        asked.launch_year - earlier.years_back + list_max({{ tested_horizons() }}) as last_year
    from asked
    inner join plan on asked.method = plan.method
    cross join timeline
    cross join unnest({{ tested_horizons() }}) as earlier (years_back)
    where
        plan.learns_intervals
        and plan.is_projected
        and asked.launch_year - earlier.years_back - 10 >= timeline.first_year
),

runs as (
    select * from asked
    union all
    select * from interval_runs
),

table_years as (
    select distinct year from {{ ref('group_quarters_tables') }}
),

seam_years as (
    select distinct break_year from {{ ref_or_empty('break_cells') }}
)

select
    runs.method,
    runs.launch_year,
    max(runs.last_year) as last_year,
    -- 0 stands for no table, or no seam: none is as old as the launch.
    coalesce(max(table_years.year), 0) as group_quarters_year,
    coalesce(max(seam_years.break_year), 0) as last_seam_year,
    10000 * coalesce(max(table_years.year), 0) + coalesce(max(seam_years.break_year), 0) as basis_id,
    bool_or(runs.purpose = 'main') as is_main,
    bool_or(runs.purpose = 'backtest') as is_backtest,
    bool_or(runs.purpose = 'intervals') as is_for_intervals
from runs
left join table_years on runs.launch_year >= table_years.year
left join seam_years on runs.launch_year >= seam_years.break_year
group by all
