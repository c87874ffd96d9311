-- How each cohort of the household population changed over every five years of the history, with the breaks in series
-- removed. The methods learn their trends from these changes.
-- One row for each basis_id, year and cell, as of the end of the five years. Ages 0-4 have no row, since they were not
-- yet born at the start.
--
--   earlier  The cohort's people five years before. For 85 and over, that is everyone who was then 80 or over.
--   later    The cohort's people in `year`.
--   oldest   The part of `earlier` that was already 85 or over. It is zero in every younger cell.
--   ccr      later / earlier. The macro ratio_to makes it zero where `earlier` is under half a person.
--   ccd      later - earlier, in people over the five years.

-- This input is already restated for the part of each break that belongs to an age. The part that is left is people
-- whom the new source counts in another race.
with people as not materialized (
    select * from {{ ref('restated_household_population') }}
),

five_year_factors as (
    select * from {{ ref_or_empty('break_cohort_factors') }}
    where to_year = year + 5
),

-- Counts each cohort's race as the source of five years later would have, so that both ends of a change are alike.
-- The macro restated scales a count by its factor, and leaves it unchanged where those five years have no break.
starting_cohorts as not materialized (
    select
        basis_id,
        year,
        cell_id,
        {{ restated('people.population', 'five_year_factors.factor') }} as population
    from people
    left join five_year_factors using (basis_id, year, cell_id)
),

-- The macro move_up labels each cohort with the year and the cell that it is in five years later, and adds `oldest`.
aged_cohorts as (
    {{ move_up('starting_cohorts', 'basis_id') }}
),

-- A difference is a number of people, so a change that an older source observed must be put on the scale of the
-- launch's source. `race_scale` is the race's share of the county in the launch's source, over its share in the older.
-- For example, if a later break raised a race's count by 10% and left the county's total alone, a gain of 50 people
-- becomes 55. Both ends are scaled alike, so the ratio stays the same. The scale is 1 if no break comes after `year`.
both_ends as (
    select
        basis_id,
        year,
        cell_id,
        coalesce(factors.race_factor / factors.county_factor, 1) as race_scale,
        aged_cohorts.population * race_scale as earlier,
        people.population * race_scale as later,
        aged_cohorts.oldest * race_scale as oldest
    from aged_cohorts
    inner join people using (basis_id, year, cell_id)
    inner join {{ ref('cells') }} using (cell_id)
    left join {{ ref_or_empty('break_county_factors') }} as factors using (basis_id, year, county_race_id)
)

select
    basis_id,
    year,
    cell_id,
    earlier,
    later,
    oldest,
    {{ ratio_to('later', 'earlier') }} as ccr,
    later - earlier as ccd
from both_ends
