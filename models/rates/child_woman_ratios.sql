with launch as (
    select * from {{ ref('launches') }}
    semi join {{ ref('timeline') }} using (launch_year)
),

state_races as (
    select distinct
        state_race_id,
        state_fips,
        race
    from {{ ref('cells') }}
),

ratios as (
    select
        observed.year,
        observed.state_race_id,
        observed.cwr,
        'observed' as rule
    from {{ ref('hamilton_perry_child_woman_history') }} as observed
    inner join
        launch
        on observed.basis_id = launch.basis_id and observed.year <= launch.launch_year

    union all

    select
        forecasts.launch_year + 5,
        forecasts.state_race_id,
        greatest(forecasts.cwr, 0),
        forecasts.cwr_rule::text
    from {{ ref('hamilton_perry_child_woman_forecasts') }} as forecasts
    semi join launch on forecasts.launch_year = launch.launch_year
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
