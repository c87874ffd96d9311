-- Publishes the child-woman ratios from which the methods ccr, ccd and blend get their children under five.
-- One row for each state, race and observed year, and one more, five years after the launch, for the forecast that
-- holds in every step. `cwr` is the children under five for each woman aged 15 to 49, in the household population.
-- `rule` is `observed`, or for the forecast `fitted`. Where the last observed value was carried on instead, it says
-- why: `constant`, `too_short` (under four points) or `fit_failed`.

with main_launch as (
    select
        launch_year,
        basis_id
    from {{ ref('launches') }}
    semi join {{ ref('timeline') }} using (launch_year)
),

state_races as (
    select distinct
        state_race_id,
        state_fips,
        race
    from {{ ref('cells') }}
),

observed_ratios as (
    select
        observed.year,
        observed.state_race_id,
        observed.cwr,
        'observed' as rule
    from {{ ref('hamilton_perry_child_woman_history') }} as observed
    inner join main_launch on observed.basis_id = main_launch.basis_id and observed.year <= main_launch.launch_year
),

-- A forecast below zero is applied as zero.
forecast_ratios as (
    select
        forecasts.launch_year + 5 as year,
        forecasts.state_race_id,
        greatest(forecasts.cwr, 0) as cwr,
        forecasts.cwr_rule::text as rule
    from {{ ref('hamilton_perry_child_woman_forecasts') }} as forecasts
    semi join main_launch on forecasts.launch_year = main_launch.launch_year
),

ratios as (
    select * from observed_ratios
    union all
    select * from forecast_ratios
)

select
    ratios.year,
    state_races.state_fips,
    state_races.race,
    ratios.cwr,
    ratios.rule
from ratios
inner join state_races on ratios.state_race_id = state_races.state_race_id
order by state_races.state_fips, state_races.race, ratios.year
