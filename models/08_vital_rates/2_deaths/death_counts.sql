-- The deaths and people at risk behind the cohort-component method's own death rates. Sums for the nation and for all
-- races are added under `All`, so that a state or a race with no counts can fall back on them.
-- One row for each year, first_year, is_projected, state, race, sex and age group.
--
-- Observed counts cover `first_year` to `year`, which differ only where a file pools several years. A row of a
-- publisher's projection (`is_projected`) is for `year` alone, and its `first_year` is the year its file starts in.
-- `population` is in person-years, so deaths / population is a yearly rate even for a pooled span. In a projected row
-- both figures are those of a life table, and only their ratio is real.

with deaths_in_files as (
    select * from {{ ref('vital_counts') }}
    where event = 'deaths'
),

national_rows as (
    select * from deaths_in_files
    where state_fips = 'All'
),

-- In a year with no national rows, the states' rows are repeated to stand for the nation.
-- The join leaves out first_year, so national rows for 2015-2019 also keep the states' rows for 2019 from standing in.
with_nation as (
    select * from deaths_in_files
    union all
    select * replace ('All' as state_fips) from deaths_in_files
    anti join national_rows using (year, is_projected)
),

-- Every row counts toward all races, and a row that has a race also counts toward that race.
-- The readers drop a file's rows of totals, so an `All` row here is one whose race is not given, and not a sum of
-- others. Nothing stops two files from covering the same people. Their deaths and their people are then both added
-- twice, which gives those people more weight in the rate but does not double it.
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
