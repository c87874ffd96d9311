{# Extrapolates yearly series along four trends: those of the last 2, 5, 15 and 30 years before each launch.
   No one span is best for every launch, so the ensemble averages the four.
   Growth is linear and decline is exponential, so that no trend explodes or passes zero.

   `history`   A relation with one row for each basis_id, year and series.
   `key`       The name of the column of `history` that identifies a series, such as county_id.
   `value`     The name of the column of `history` to extrapolate, such as population.
   `launches`  A relation with one row for each launch: its launch_year, its last_year and the basis_id that it reads.

   Returns one row for each launch_year, projected year, series and trend. `years_back` says which trend it is,
   `at_launch` is the series' value in the launch year, and `extrapolated` is the trend's value in `year`.
   The years are every fifth year after the launch. For example, a series that rose from 100 to 110 in five years is 130
   ten years on. One that fell from 100 to 90 is 90 * 0.9 * 0.9. #}
{% macro four_trends(history, key, value, launches) -%}
    {#- Few backtests reach beyond 15 years, so a trend is damped from there on. Each five-year step then keeps
        nine tenths of the change of the step before, and eighty years bring 49 years' worth of trend. -#}
    {%- set undamped_years = 15 -%}
    {%- set damping = 0.9 -%}

    with series as (
        select
            basis_id,
            year,
            {{ key }},
            {{ value }} as observed
        from {{ history }}
    ),

    -- A trend runs from its `base_year` to the launch year. The base_year is the latest observed year that is at least
    -- years_back before the launch, or else is the first year of the history.
    base_years as (
        select
            launches.launch_year,
            launches.last_year,
            launches.basis_id,
            series.{{ key }},
            spans.years_back,
            arg_max(series.observed, series.year) as at_launch,
            coalesce(
                max(series.year) filter (where series.year <= launches.launch_year - spans.years_back),
                min(series.year)
            ) as base_year
        from series
        inner join {{ launches }} as launches
            on series.basis_id = launches.basis_id and series.year <= launches.launch_year
        cross join (values (2), (5), (15), (30)) as spans (years_back)
        group by launches.launch_year, launches.last_year, launches.basis_id, series.{{ key }}, spans.years_back
    ),

    -- One row for each trend and five-year step. `horizon` is the number of years since the launch.
    horizons as (
        select
            base_years.*,
            series.observed as at_base,
            unnest(generate_series(5, base_years.last_year - base_years.launch_year, 5)) as horizon
        from base_years
        inner join series
            on
                base_years.basis_id = series.basis_id
                and base_years.{{ key }} = series.{{ key }}
                and base_years.base_year = series.year
    ),

    -- `repeats` is how many times the change from the base_year to the launch happens again by the horizon.
    damped as (
        select
            *,
            (horizon - {{ undamped_years }}) / 5 as damped_steps,
            -- The damped steps are worth 5 * (d + d^2 + ... + d^n) years, which is a geometric series.
            if(
                horizon <= {{ undamped_years }},
                horizon,
                {{ undamped_years }} + 5 * {{ damping }} / (1 - {{ damping }}) * (1 - {{ damping }} ** damped_steps)
            ) as years_of_trend,
            years_of_trend / (launch_year - base_year) as repeats
        from horizons
    )

    select
        launch_year,
        (launch_year + horizon)::int as year,
        {{ key }},
        years_back,
        at_launch,
        case
            when at_launch >= at_base then at_launch + (at_launch - at_base) * repeats
            else at_launch * (at_launch / at_base) ** repeats
        end as extrapolated
    from damped
{%- endmacro %}
