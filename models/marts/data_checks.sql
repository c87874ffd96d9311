with findings as (
    select * from {{ ref('reader_findings') }}
    union all
    select * from {{ ref('history_findings') }}
    union all
    select * from {{ ref('splicing_findings') }}
    union all
    select * from {{ ref('group_quarters_findings') }}
    union all
    select * from {{ ref('control_findings') }}
    union all
    select * from {{ ref('rebasing_findings') }}
    union all
    select * from {{ ref('method_findings') }}
    union all
    select * from {{ ref('quality_findings') }}
)

select * from findings
order by list_position(['error', 'warning', 'info'], severity), check_name, detail
