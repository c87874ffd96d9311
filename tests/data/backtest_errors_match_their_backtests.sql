-- The errors that marts.backtest_errors reports must be those of the backtests that are published beside it.
-- They are worked out again here, without the macro error_measures, for counties, areas, states and the nation.
-- The other levels are not all published row by row. For every level, errors must be finite and within the horizon.

-- An actual population within this many people of a bound may count as inside the interval or as outside it.
{% set rounding = 0.001 %}

with backtests as (
    select
        'county' as level,
        *
    from {{ ref('backtest_counties') }}
    union all by name
    select
        'area' as level,
        *
    from {{ ref('backtest_by_area') }}
    union all by name
    select * from {{ ref('backtest_by_state') }}
),

place_errors as (
    select
        method,
        launch_year,
        year,
        level,
        case when actual > 0 then 100 * (projected - actual) / actual end as error_pct,
        case when projected + actual > 0 then 100 * abs(projected - actual) / (projected + actual) else 0 end
            as symmetric_error_pct,
        -- Negative outside the interval, and null where there is no interval.
        least(actual - lower_80, upper_80 - actual) as people_inside_bounds
    from backtests
),

recomputed as (
    select
        method,
        launch_year,
        year,
        level,
        count(*) as n,
        median(abs(error_pct)) as median_ape_pct,
        avg(abs(error_pct)) as mean_ape_pct,
        median(error_pct) as median_alpe_pct,
        avg(error_pct) as mean_alpe_pct,
        median(symmetric_error_pct) as median_sape_pct,
        100 * avg((people_inside_bounds > {{ rounding }})::int) as lowest_coverage_pct,
        100 * avg((people_inside_bounds > -{{ rounding }})::int) as highest_coverage_pct
    from place_errors
    group by all
),

faults as (
    select
        method,
        launch_year,
        year,
        level,
        case
            when year - launch_year not between 1 and list_max({{ tested_horizons() }})
                then 'the year is outside the tested horizon'
            when not isfinite(published.mean_ape_pct) then 'the mean error is not finite'
            when level not in ('county', 'area', 'state', 'nation') then null
            when (published.n is distinct from recomputed.n) then 'the number of places differs'
            {% for name in ['median_ape_pct', 'mean_ape_pct', 'median_alpe_pct', 'mean_alpe_pct', 'median_sape_pct'] %}
                when
                    (published.{{ name }} is distinct from recomputed.{{ name }})
                    and {{ differs('published.' ~ name, 'recomputed.' ~ name) }}
                    then '{{ name }} differs'
            {% endfor %}
            when
                (published.coverage_80_pct is null) != (recomputed.lowest_coverage_pct is null)
                or round(published.coverage_80_pct - recomputed.lowest_coverage_pct, 6) < 0
                or round(published.coverage_80_pct - recomputed.highest_coverage_pct, 6) > 0
                then 'coverage_80_pct differs'
        end as fault
    from {{ ref('backtest_errors') }} as published
    full join recomputed using (method, launch_year, year, level)
)

select * from faults
where fault is not null
