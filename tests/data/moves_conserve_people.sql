-- A what-if that moves people between the build's counties must not change the total population. If it also brings
-- people from outside or sends them there, the total in its first year must change by just that number.

with outside as (
    select
        row_id,
        sum(people) as people
    from {{ ref('adjustment_moves') }}
    where not is_in_history
    group by row_id
),

changes as (
    select
        scenario,
        year,
        sum(if(destination is null, adjustments.people, -coalesce(outside.people, 0))) as people,
        -- Those who are to leave may be a little more than there are.
        -0.01 * sum(least(adjustments.people, 0)) as most_lacking,
        bool_or(destination is null or outside.people is not null) as is_open
    from {{ ref('adjustments') }} as adjustments
    left join outside using (row_id)
    group by all
),

stepped as (
    select
        path,
        year,
        sum(people) as people
    from {{ ref('what_if_differences') }}
    group by all
)

select stepped.*
from stepped
inner join {{ ref('what_if_paths') }} as runs using (path)
left join changes on runs.scenario = changes.scenario and stepped.year >= changes.year and changes.is_open
where
    (changes.year is null or stepped.year = runs.first_year)
    and stepped.people - coalesce(changes.people, 0) not between -1e-3 and 1e-3 + coalesce(changes.most_lacking, 0)
