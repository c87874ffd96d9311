with given as (
    select * from {{ ref('stg_fertility') }}
),

races as (
    select distinct race from {{ ref('cells') }}
),

slots as (
    select distinct
        year,
        age_start
    from given
)

-- A race that the table lacks takes the mean of those it has. Only the shape by age matters: the level is fitted later.
select
    slots.year,
    races.race,
    slots.age_start,
    coalesce(
        avg(given.births_per_1000_women) filter (where given.race = races.race), avg(given.births_per_1000_women)
    ) / 1000 as births_per_woman
from slots
inner join given using (year, age_start)
cross join races
group by all
