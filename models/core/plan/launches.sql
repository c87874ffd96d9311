with table_years as (
    select distinct year from {{ ref('group_quarters_tables') }}
)

select
    launches.launch_year,
    -- 0 stands for no table: none is as old as the launch.
    coalesce(max(table_years.year), 0) as group_quarters_year
from {{ ref('method_launches') }} as launches
left join table_years on launches.launch_year >= table_years.year
group by all
