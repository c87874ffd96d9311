-- The settings of the build: dbt's vars, given their types and checked. Python models can read them here too.
-- One row. Each column is the var of the same name, which docs/settings.md explains. A var that was left empty is null,
-- or an empty list, and a later model chooses its default. `problem` describes the first bad setting.

{{ config(post_hook="{{ stop_on_problem() }}") }}

-- sql_text and sql_list write a var as a text literal or a list of them, so a bad value can be quoted in its message.
-- sql_list splits a text at its commas. `split=false` prevents that for file names, which may contain commas.
with vars_as_text as (
    select
        {{ sql_text(var('data')) }} as data,
        {{ sql_list(var('population'), split=false) }} as population,
        {{ sql_list(var('methods')) }} as methods,
        {{ sql_list(var('states')) }} as states,
        {{ sql_list(var('measures')) }} as measures,
        {{ sql_text(var('launch_year')) }} as launch_year,
        {{ sql_text(var('horizon_year')) }} as horizon_year,
        {{ sql_text(var('census_year')) }} as census_year,
        {{ sql_list(var('backtest_years')) }} as backtest_years,
        {{ sql_text(var('backtest_horizon')) }} as backtest_horizon,
        {{ sql_text(var('forecaster')) }} as forecaster,
        {{ sql_text(var('data_docs')) }} as data_docs,
        {{ sql_text(var('baseline_scenario')) }} as baseline_scenario,
        {{ sql_text(var('dampening')) }} as dampening,
        {{ sql_text(var('additivity')) }} as additivity,
        {{ sql_text(var('keep_races')) }} as keep_races,
        {{ sql_text(var('rebase_controls')) }} as rebase_controls,
        {{ sql_text(var('compact')) }} as compact,
        {{ sql_text(var('variants')) }} as variants,
        {{ sql_text(var('adjustments')) }} as adjustments
),

-- The values that a user may choose from, each as a list.
-- `takes_assumptions` is true for a method that can follow stated fertility, life expectancy and migration.
choices as (
    select
        list(method) as known_methods,
        list(method) filter (where takes_assumptions) as methods_with_assumptions,
        (select list(distinct measure order by measure) from {{ ref('national_measure_rates') }}) as known_measures,
        ['exact', 'arima', 'ses', 'theta', 'naive', 'mean', 'damped_ets'] as known_forecasters
    from {{ ref('method_traits') }}
),

-- Finds the first bad item of each list, or null if the list has none.
checked as (
    select
        *,
        lower(backtest_years[1]) = 'none' and len(backtest_years) = 1 as has_no_backtests,
        [name for name in methods if not list_contains(known_methods, name)][1] as unknown_method,
        [name for name in measures if not list_contains(known_measures, name)][1] as unknown_measure,
        [year for year in backtest_years if not year similar to '\d{4}'][1] as bad_backtest_year
    from vars_as_text
    cross join choices
)

select
    data,
    population,
    methods,
    states,
    measures,
    try_cast(launch_year as int) as launch_year,
    try_cast(horizon_year as int) as horizon_year,
    try_cast(census_year as int) as census_year,
    -- Null asks for the default years, and an empty list for none.
    case
        when has_no_backtests then []
        when len(backtest_years) > 0 then try_cast(backtest_years as int[])
    end as backtest_years,
    try_cast(backtest_horizon as int) as backtest_horizon,
    forecaster,
    nullif(data_docs, '') as data_docs,
    nullif(baseline_scenario, '') as baseline_scenario,
    try_cast(dampening as boolean) as dampening,
    try_cast(additivity as boolean) as additivity,
    try_cast(keep_races as boolean) as keep_races,
    try_cast(rebase_controls as boolean) as rebase_controls,
    try_cast(compact as boolean) as compact,
    try_cast(variants as boolean) as variants,
    -- A name after `checked.` is the text that the user gave, and not the typed column above.
    -- `similar to` must match the whole text. A pattern that ends in `?` also allows a var that was left empty.
    case
        when unknown_method is not null
            then format(
                '--methods: "{}" is not a method. Choose from {}.', unknown_method, array_to_string(known_methods, ', ')
            )
        when unknown_measure is not null
            then format(
                '--measures: countycast has no national rates for "{}". Choose from {}. '
                || 'A measure whose rates you put in measures/ does not need this flag.',
                unknown_measure, array_to_string(known_measures, ', ')
            )
        when not list_contains(known_forecasters, forecaster)
            then format(
                '--forecaster: "{}" is not a forecaster. Choose from {}.',
                forecaster, array_to_string(known_forecasters, ', ')
            )
        when not checked.launch_year similar to '(\d{4})?'
            then format('--launch-year: "{}" is not a year. Write four digits, such as 2020.', checked.launch_year)
        when not checked.census_year similar to '((19|20)\d\d)?'
            then format('--census-year: "{}" is not a census year. Write a year such as 2020.', checked.census_year)
        when not checked.horizon_year similar to '(19|20|21)\d\d'
            then format(
                '--horizon-year: "{}" is not a year from 1900 to 2199. Write a year such as 2050.', checked.horizon_year
            )
        when bad_backtest_year is not null and not has_no_backtests
            then format(
                '--backtest-years: "{}" is not a year. Write four-digit years, or "none" to skip the backtests.',
                bad_backtest_year
            )
        when not checked.backtest_horizon similar to '5|[1-9][05]|100'
            then format(
                '--backtest-horizon: "{}" is not a multiple of 5 from 5 to 100. Write a number of years such as 15.',
                checked.backtest_horizon
            )
        when
            try_cast(checked.variants as boolean)
            and len(methods) > 0
            and not list_has_any(methods, methods_with_assumptions)
            then
                '--variants: only the ensemble method can project the three standard scenarios. '
                || 'Add ensemble to --methods, or leave out --variants.'
        {% for switch in [
            'dampening', 'additivity', 'keep_races', 'rebase_controls', 'compact', 'adjustments', 'variants'
        ] %}
            when try_cast(checked.{{ switch }} as boolean) is null
                then format('The dbt var {{ switch }} is "{}". Set it to true or false.', checked.{{ switch }})
        {% endfor %}
    end as problem
from checked
