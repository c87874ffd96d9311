with known as (
    select string_agg(distinct scenario || ', ', '' order by scenario || ', ') as names from {{ ref('control_areas') }}
)

select
    format(
        '{}: base_scenario "{}" is not among the controls. Choose from {}uncontrolled.',
        given.place, given.base_as_given, coalesce(known.names, '')
    ) as problem
from {{ ref('adjustment_rows') }} as given
cross join known
where given.base_scenario is null
