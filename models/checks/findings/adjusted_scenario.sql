with outside as (
    select
        scenario,
        sum(people) as people
    from {{ ref('adjustment_moves') }}
    where not is_in_history
    group by scenario
),

scenarios as (
    select
        scenario,
        base_scenario,
        coalesce(sum(people) filter (where people > 0), 0) as arriving,
        coalesce(-sum(people) filter (where people < 0 and destination is null), 0) as leaving,
        coalesce(-sum(people) filter (where destination is not null), 0) as moving,
        coalesce(sum(abs(people)) filter (where is_group_quarters), 0) as quartered,
        min(year) as first_year
    from {{ ref('adjustments') }}
    group by all
)

select
    'adjusted_scenario' as check_name,
    'info' as severity,
    format(
        '{} is {} with {:,} people who arrive, {:,} who leave and {:,} who move, from {} on.',
        scenario, base_scenario, arriving::bigint, leaving::bigint, moving::bigint, first_year
    )
    || if(outside.people > 0, format(' {:,} of those move outside the history.', outside.people::bigint), '')
    || if(quartered > 0, format(' {:,} are in group quarters.', quartered::bigint), '') as detail,
    scenario
from scenarios
left join outside using (scenario)
