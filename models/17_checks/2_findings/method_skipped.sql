with plan as (
    select * from {{ ref('method_plan') }}
)

select
    'method_skipped' as check_name,
    'info' as severity,
    format('{} lacks {}.', method, lacks) as detail,
    [{{ concern(method='method') }}] as concerns
from plan
where is_wanted and not is_published
