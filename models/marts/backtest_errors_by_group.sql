with areas as not materialized (
    select * from {{ ref('backtest_areas') }}
),

comparisons as (
    select
        unnest(['county_size', 'past_growth']) as dimension,
        unnest([size_class, format('tenth {:02d}', growth_tenth)]) as group_name,
        *
    from areas
    where level = 'county'
    union all by name
    select
        'age' as dimension,
        age_groups.age_group as group_name,
        areas.*
    from areas
    inner join {{ ref('age_groups') }} as age_groups on areas.part = age_groups.age_start::text
    union all by name
    select
        'race' as dimension,
        part as group_name,
        *
    from areas
    where level = 'county_race'
    union all by name
    select
        level || '_age_band' as dimension,
        band as group_name,
        *
    from {{ ref('backtest_bands') }}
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
