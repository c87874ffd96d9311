-- The deaths and people at risk behind the cohort-component method's own death rates. Sums for the nation and for all
-- races are added under `All`, so that a state or a race with no counts can fall back on them.
-- One row for each span of years, state, race, sex and age group.
-- Counts of several years together run from `first_year` to `year`. A projection starts in `first_year`.

with deaths_in_files as (
    select * from {{ ref('vital_counts') }}
    where event = 'deaths'
),

national_rows as (
    select * from deaths_in_files
    where state_fips = 'All'
),

-- In a year with no national rows, the states' rows are repeated to stand for the nation.
with_nation as (
    select * from deaths_in_files
    union all
    select * replace ('All' as state_fips) from deaths_in_files
    anti join national_rows using (year, is_projected)
),

-- Every row counts toward all races, and a row that has a race also counts toward that race.
with_all_races as (
    select * from with_nation
    where race != 'All'
    union all
    select * replace ('All' as race) from with_nation
)

select
    year,
    first_year,
    is_projected,
    state_fips,
    race,
    sex,
    age_start,
    sum(events) as deaths,
    sum(population) as population
from with_all_races
group by all
