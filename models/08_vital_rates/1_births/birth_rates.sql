-- The birth rates in components/, for each race of the history. Only the cohort-component method uses them.
-- One row for each year, first_year, is_projected, race and age group of the mother. States and files are pooled.
-- `births_per_woman` is for one year.
-- Observed counts cover `first_year` to `year`, which differ only where a file pools several years. A row of a
-- publisher's projection (`is_projected`) is for `year` alone, and its `first_year` is the year its file starts in.

with births_in_files as (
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

history_races as (
    select distinct race from {{ ref('state_cells') }}
)

-- A race that the files lack takes the rate of all their races together. The method later scales the rates to
-- each county. births_in_files has one row for a race, so the first `sum` only picks out that race's rate.
select
    given.year,
    given.first_year,
    given.is_projected,
    history_races.race,
    given.age_start,
    coalesce(
        sum(given.births / nullif(given.women, 0)) filter (where given.race = history_races.race),
        sum(given.births) / nullif(sum(given.women), 0)
    ) as births_per_woman
from births_in_files as given
cross join history_races
group by all
