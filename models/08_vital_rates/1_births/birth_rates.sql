with given as (
    select
        year,
        first_year,
        is_projected,
        race,
        age_start,
        sum(events) as births,
        sum(population) as women
    from {{ ref('vital_counts') }}
    where event = 'births'
    group by all
),

races as (
    select distinct race from {{ ref('state_cells') }}
)

-- A race that the table lacks takes the rate of all that it has. The level is fitted later.
select
    given.year,
    given.first_year,
    given.is_projected,
    races.race,
    given.age_start,
    coalesce(
        sum(given.births / nullif(given.women, 0)) filter (where given.race = races.race),
        sum(given.births) / nullif(sum(given.women), 0)
    ) as births_per_woman
from given
cross join races
group by all
