with built as (
    select
        method,
        scenario,
        max(year) as last_year
    from (
        select * from {{ ref('national_projections') }}
        union all by name
        select
            'age_trees' as method,
            scenario,
            year
        from {{ ref('age_structure_projections') }}
    ) as published
    group by all
)

select
    methods.method,
    stories.*,
    built.last_year,
    built.last_year is not null and row_number() over (
        partition by methods.method
        order by built.last_year is null, stories.kind != 'past_trends', stories.scenario != 'SSP2', stories.scenario
    ) = 1 as is_default
from {{ ref('scenario_descriptions') }} as stories
cross join {{ ref('methods') }} as methods
left join built on methods.method = built.method and stories.scenario = built.scenario
where built.last_year is not null or stories.skipped_because is not null
order by methods.rank asc, is_default desc, stories.scenario asc
