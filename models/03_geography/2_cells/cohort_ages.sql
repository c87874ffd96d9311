-- A lookup for following a cohort over any number of years, and not only five. For example, people aged 5-9 are aged
-- 7-11 two years later, so they fill 3/5 of the group 5-9 and 2/5 of the group 10-14.
-- One row for each shift in years, age group, and age group that its people then fall in (`other_age_start`).
--
-- `years_later` is negative to look back. People not yet born then count as the youngest group.
-- `weight` multiplies the people of the other group. It is the part of that group that the cohort fills, from 0 to 1:
--     the cohort's people after the shift = sum(weight * people in other_age_start)
-- It is not a share of the cohort, so a cohort's weights need not sum to 1. Those aged 85 and over were 80 and over
-- five years before. At a shift of -5 they fill all of 80-84 and all of 85+, and their weights sum to 2.

-- More years than can lie between any two years of a build.
{% set longest_shift = 300 %}
-- Nearly all people aged 85 and over are under 95, so as the starting group (`age_start`) they are taken to be ten
-- years wide. As the other group, 85+ is five wide like the rest, so a cohort that is all 85 or over fills it.
{% set width_of_oldest_group = 10 %}

-- After the shift, the cohort's ages run from `from_age` up to, but not including, `to_age`.
-- `from_age` is held between 0 and 85, so that the cohort stays within the age groups however long the shift is.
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
