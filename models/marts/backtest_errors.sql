with comparisons as (
    select * from {{ ref('backtest_areas') }}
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
    select
        * replace (
            if(measure similar to 'nation|state|area|county(_age|_race)?|cell|households', 'measure ', '') || measure
                as level
        )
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
