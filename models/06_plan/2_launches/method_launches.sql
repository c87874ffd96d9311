-- Lists every run of every method. A method's models start from its rows here, so a method with none comes out empty.
-- One row for each method and launch year. One run may be the main projection, a backtest and an interval run at once.
--
--   last_year            The year to which the run is stepped.
--   group_quarters_year  The year of the latest table of group quarters up to the launch, or 0 if there is none.
--   last_break_year      The year of the latest break in series up to the launch, or 0 if there is none.
--   basis_id             Those two years written side by side: 2010 and 2020 make 20102020.
--   is_main, is_backtest, is_for_intervals  Which of those three purposes the run serves.

-- An interval run needs this many years of history before its own launch, to learn its trends from.
{% set least_years_of_history = 10 %}

with timeline as (
    select * from {{ ref('timeline') }}
),

-- `most_years` is the furthest that a method may run, or null if it has no limit.
-- A method `is_projected` if it runs from the main launch, and `is_scored` if it runs in the backtests.
-- It `learns_intervals` if its intervals come from its own earlier errors.
plan as (
    select * from {{ ref('method_plan') }}
),

-- The main run takes enough five-year steps to reach the horizon, unless the method must stop sooner.
-- The cohort-component method stops at its last step within the national projection that it is calibrated to.
-- `least` ignores a limit that is null. With no limit, a launch in 2023 and a horizon of 2050 give a last year of 2053.
main_runs as (
    select
        plan.method,
        timeline.launch_year,
        'main' as purpose,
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

-- tested_horizons() lists the years after a launch at which errors are measured: 5, 10, 15, and more if asked.
-- A backtest runs to the last of them even if the history ends sooner, since the blend chooses between CCD and CCR
-- by the growth up to that year.
backtests as (
    select
        plan.method,
        asked.launch_year,
        'backtest' as purpose,
        asked.launch_year + least(list_max({{ tested_horizons() }}), plan.most_years) as last_year
    from plan
    cross join {{ ref('asked_launches') }} as asked
    where plan.is_scored and asked.is_backtest
),

-- A backtest is left out if its method lacks an input in that year.
asked_runs as (
    select * from main_runs
    union all
    select * from backtests
    anti join {{ ref('method_lacks') }} using (method, launch_year)
),

-- Each run learns its intervals from runs launched 5, 10, 15 or more years before it.
-- So the intervals do not depend on which backtests were asked for.
interval_runs as (
    select
        asked_runs.method,
        asked_runs.launch_year - earlier.years_back as launch_year,
        'intervals' as purpose,
        asked_runs.launch_year - earlier.years_back + list_max({{ tested_horizons() }}) as last_year
    from asked_runs
    inner join plan on asked_runs.method = plan.method
    cross join timeline
    cross join unnest({{ tested_horizons() }}) as earlier (years_back)
    where
        plan.learns_intervals
        and plan.is_projected
        and asked_runs.launch_year - earlier.years_back - {{ least_years_of_history }} >= timeline.first_year
),

all_runs as (
    select * from asked_runs
    union all
    select * from interval_runs
),

group_quarters_years as (
    select distinct year from {{ ref('group_quarters_tables') }}
),

break_years as (
    select distinct break_year from {{ ref_or_empty('break_cells') }}
)

select
    all_runs.method,
    all_runs.launch_year,
    max(all_runs.last_year) as last_year,
    coalesce(max(group_quarters_years.year), 0) as group_quarters_year,
    coalesce(max(break_years.break_year), 0) as last_break_year,
    10000 * group_quarters_year + last_break_year as basis_id,
    bool_or(all_runs.purpose = 'main') as is_main,
    bool_or(all_runs.purpose = 'backtest') as is_backtest,
    bool_or(all_runs.purpose = 'intervals') as is_for_intervals
from all_runs
left join group_quarters_years on all_runs.launch_year >= group_quarters_years.year
left join break_years on all_runs.launch_year >= break_years.break_year
group by all_runs.method, all_runs.launch_year
