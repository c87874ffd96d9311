-- A lookup for following a cohort over any number of years, and not only five. For example, people aged 5-9 are aged
-- 7-11 two years later, so they fill 3/5 of the group 5-9 and 2/5 of the group 10-14.
-- One row for each shift in years, age group, and age group that its people then fall in (`other_age_start`).
--
-- `years_later` is negative to look back. People not yet born then count as the youngest group.
-- `weight` is the part of the other group that the cohort fills, from 0 to 1.

-- More years than can lie between any two years of a build.
{% set longest_shift = 300 %}
-- Nearly all people aged 85 and over are under 95, so that group is taken to be ten years wide.
{% set width_of_oldest_group = 10 %}

-- After the shift, the cohort's ages run from `from_age` up to, but not including, `to_age`.
with shifted as (
    select
        shifts.years_later::int as years_later,
        ages.age_start,
        least(greatest(ages.age_start + shifts.years_later, 0), 85) as from_age,
        from_age + if(ages.age_start = 85, {{ width_of_oldest_group }}, 5) as to_age
    from {{ ref('age_groups') }} as ages
    cross join range(-{{ longest_shift }}, {{ longest_shift }} + 1) as shifts (years_later)
)

select
    shifted.years_later,
    shifted.age_start,
    others.age_start as other_age_start,
    -- The years of age that the cohort and the other group have in common, out of that group's five.
    (least(shifted.to_age, others.age_start + 5) - greatest(shifted.from_age, others.age_start)) / 5 as weight
from shifted
inner join {{ ref('age_groups') }} as others
    on shifted.to_age > others.age_start and shifted.from_age < others.age_start + 5
