-- Who moves is worked out on a guide whose fertility is steady, so that fewer births move nobody who is already born.
with paths as (
    select
        scenario,
        is_closed,
        unnest(if(sets_fertility, [true, false], [true])) as is_published
    from {{ ref('assumed_scenarios') }}
    where skipped_because is null
),

numbered as (
    select
        *,
        (row_number() over (order by scenario, is_published))::int as path
    from paths
)

select
    *,
    min(path) over (partition by scenario) as guide
from numbered
