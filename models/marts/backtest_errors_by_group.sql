with areas as (
    select * from {{ ref('backtest_areas') }}
),

comparisons as (
    select
        'county_size' as dimension,
        size_class as group_name,
        *
    from areas
    where level = 'county'
    union all by name
    select
        'age' as dimension,
        age_groups.age_group as group_name,
        areas.*
    from areas
    inner join {{ ref('age_groups') }} as age_groups on areas.age_start = age_groups.age_start
    union all by name
    select
        'race' as dimension,
        race as group_name,
        *
    from {{ ref('backtest_county_races') }}
)

select
    method,
    launch_year,
    year,
    dimension,
    group_name,
    {{ error_measures() }}
from comparisons
group by method, launch_year, year, dimension, group_name
order by method, launch_year, year, dimension, group_name
