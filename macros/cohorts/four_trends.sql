{# Carries `measure` on from each launch of the ensemble, along its last 2, 5, 15 and 30 years. Growth is linear and
   decline exponential. `series` has basis_id, year, `key` and `measure`. #}
{% macro four_trends(series, key, measure) -%}
    with series as (
        select basis_id, year, {{ key }}, {{ measure }} as observed from {{ series }}
    ),

    -- Each trend starts that many years back, or as far back as the history goes.
    spans as (
        select
            launches.launch_year,
            launches.last_year,
            launches.basis_id,
            series.{{ key }},
            spans.years_back,
            arg_max(series.observed, series.year) as at_launch,
            coalesce(
                max(series.year) filter (where series.year <= launches.launch_year - spans.years_back), min(series.year)
            ) as base_year
        from series
        inner join {{ ref('ensemble_launches') }} as launches
            on series.basis_id = launches.basis_id and series.year <= launches.launch_year
        cross join (values (2), (5), (15), (30)) as spans (years_back)
        group by launches.launch_year, launches.last_year, launches.basis_id, series.{{ key }}, spans.years_back
    ),

    steps as (
        select
            spans.*,
            series.observed as at_base,
            unnest(generate_series(5, spans.last_year - spans.launch_year, 5)) as horizon,
            -- Past 15 years, each step keeps nine tenths of the change of the one before.
            if(horizon <= 15, horizon, 15 + 45 * (1 - 0.9 ** (horizon / 5 - 3))) / (spans.launch_year - spans.base_year)
                as spans_ahead
        from spans
        inner join series
            on spans.basis_id = series.basis_id and spans.{{ key }} = series.{{ key }} and spans.base_year = series.year
    )

    select
        launch_year,
        (launch_year + horizon)::int as year,
        {{ key }},
        years_back,
        at_launch as launch_{{ measure }},
        case
            when at_launch >= at_base then at_launch + (at_launch - at_base) * spans_ahead
            else at_launch * (at_launch / at_base) ** spans_ahead
        end as {{ measure }}
    from steps
{%- endmacro %}
