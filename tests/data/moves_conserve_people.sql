-- In a scenario's first year, before anyone has died or been born, the nation changes only by those who come or go.
with moves as (
    select
        row_id,
        sum(people) as everyone,
        sum(people) filter (where not is_in_history) as outside
    from {{ ref('adjustment_moves') }}
    group by row_id
),

changes as (
    select
        scenario,
        counted_year as year,
        sum(if(destination is null, people, 0)) - coalesce(sum(moves.outside), 0) as people,
        sum(if(destination is null, 0, people + coalesce(moves.everyone, 0))) as lost_on_the_way,
        counted_year = min(counted_year) over (partition by scenario) as is_first
    from {{ ref('adjustments') }}
    left join moves using (row_id)
    group by scenario, counted_year
)

select changes.*
from changes
inner join {{ ref('adj_runs') }} as runs using (scenario)
left join {{ ref('national_projections') }} as adjusted using (method, scenario, year)
left join {{ ref('national_projections') }} as base
    on runs.method = base.method and runs.base_scenario = base.scenario and changes.year = base.year
where
    abs(changes.lost_on_the_way) > 1e-4
    or (changes.is_first and {{ differs('adjusted.population', '(base.population + changes.people)') }})
