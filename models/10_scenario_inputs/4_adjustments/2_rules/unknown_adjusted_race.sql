with races as (
    select string_agg(distinct race, ', ' order by race) as names from {{ ref('state_cells') }}
)

select
    format(
        '{}: race "{}" is not one of the history''s ({}). Write one of those, or leave it empty.',
        given.source_line, given.race_label, races.names
    ) as problem
from {{ ref('adjustment_rows') }} as given
cross join races
where given.race_label is not null and given.race is null and given.reason_skipped is null
