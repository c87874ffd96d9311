-- Publishes how wrong each method has been, by summarizing the errors of its backtests.
-- One row for each method, launch year, later year and `level`. Here the level says what was compared: the totals of
-- one kind of place, counties' ages or races, cells, households, or a measure, which goes by its own name.
-- `n` counts comparisons. The medians and means are in percent: alpe is projected / actual - 1, ape is its size, and
-- sape is |projected - actual| / (projected + actual).

{# backtest_households is ephemeral, and dbt 1.11.0 fails on a very long query that reads one, so keep this short. #}
{# A measure that has the name of another level is called "measure <name>", to keep the two apart. #}
{% set other_levels = 'nation|state|area|county(_age|_race)?|cell|households' %}

-- Every input has method, launch_year, year, projected, actual, lower_80 and upper_80.
with comparisons as (
    -- The levels nation, state, area, county, county_age and county_race.
    select * from {{ ref('backtest_places') }}

    union all by name

    select
        'cell' as level,
        *
    from {{ ref('backtest_cells') }}

    {% if is_needed('headship_rates') %}
        union all by name

        select
            'households' as level,
            *
        from {{ ref('backtest_households') }}
    {% endif %}

    union all by name

    select * replace (if(measure similar to '{{ other_levels }}', 'measure ', '') || measure as level)
    from {{ ref('backtest_measures') }}
    where level = 'county'
)

select
    method,
    launch_year,
    year,
    level,
    {{ error_measures() }}
from comparisons
group by method, launch_year, year, level
order by method, launch_year, year, level
