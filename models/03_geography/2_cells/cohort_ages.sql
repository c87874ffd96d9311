with placed as (
    select
        shifts.years_later::int as years_later,
        ages.age_start,
        least(greatest(ages.age_start + shifts.years_later, 0), 85) as youngest,
        -- Nearly all of 85+ are under 95.
        youngest + if(ages.age_start = 85, 10, 5) as past_oldest
    from {{ ref('age_groups') }} as ages
    cross join range(-300, 301) as shifts (years_later)
)

select
    placed.years_later,
    placed.age_start,
    others.age_start as other_age_start,
    (least(placed.past_oldest, others.age_start + 5) - greatest(placed.youngest, others.age_start)) / 5 as weight
from placed
inner join {{ ref('age_groups') }} as others
    on placed.past_oldest > others.age_start and placed.youngest < others.age_start + 5
