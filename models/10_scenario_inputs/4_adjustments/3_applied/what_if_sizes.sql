with outside as (
    select
        scenario,
        sum(people) as people
    from {{ ref('adjustment_moves') }}
    where not is_in_history
    group by scenario
),

notes as (
    select
        scenario,
        notes,
        min(year) as year
    from {{ ref('adjustments') }}
    group by all
),

totals as (
    select
        scenario,
        base_scenario,
        sum(greatest(people, 0))::bigint as arriving,
        sum(if(people < 0 and destination is null, -people, 0))::bigint as leaving,
        sum(if(destination is not null, -people, 0))::bigint as moving,
        sum(if(is_group_quarters, abs(people), 0))::bigint as quartered,
        min(year) as first_year
    from {{ ref('adjustments') }}
    group by all
)

select
    totals.*,
    coalesce(outside.people, 0)::bigint as moving_outside,
    (
        select string_agg(notes.notes, '; ' order by notes.year, notes.notes) from notes
        where notes.scenario = totals.scenario
    ) as notes
from totals
left join outside using (scenario)
