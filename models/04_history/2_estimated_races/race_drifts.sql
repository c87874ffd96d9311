-- Under --keep-races, a year that lacks races borrows them from a *donor* file and year. Migration differs by race, so
-- the borrowed shares should keep changing as they did in the donor's file. This model measures that change.
-- One row for each donor file, donor year, direction, county and race.
--
-- `drift` is the race's growth over five years as a multiple of its cohorts' growth: 1.1 means 10% more than expected.
-- `is_backward` is true where the donor serves years that come before it.
-- A drift is measured forward in time even then. If the donor's file lacks the other end of the five years, the drift
-- is 1 or there is no row, and the borrowed shares do not drift.

-- The five years to measure, which end in `end_year`. They are the five years up to the donor year or, going backward,
-- the five years after it, since those are the years that the donor's file has.
with spans as (
    select distinct
        donor_file_id as file_id,
        donor_year,
        donor_year + if(donor_year > year, 5, 0) as end_year,
        county_fips
    from {{ ref('race_donors') }}
),

-- Each cohort's people at the start and at the end of the span, under the age that the cohort has at the end.
-- Those aged 80-84 and 85+ at the start are one cohort, since both are 85+ at the end.
cohorts as (
    select
        spans.file_id,
        spans.donor_year,
        spans.end_year,
        spans.county_fips,
        people.race,
        people.sex,
        least(people.age_start + spans.end_year - people.year, 85) as age_start,
        sum(if(people.year < spans.end_year, people.population, 0)) as at_start,
        sum(if(people.year = spans.end_year, people.population, 0)) as at_end
    from {{ ref('supplementary_cells') }} as people
    inner join spans
        on
            people.file_id = spans.file_id
            and people.county_fips = spans.county_fips
            and spans.end_year - people.year in (0, 5)
    group by all
),

-- The people that each race would have had at the end, if it had grown as its whole cohort did. Comparing within
-- cohorts removes the effect of the races' different ages. Cohorts born during the span are left out.
with_expected as (
    select
        *,
        at_start * sum(at_end) over whole_cohort / sum(at_start) over whole_cohort as expected
    from cohorts
    window whole_cohort as (partition by file_id, donor_year, end_year, county_fips, sex, age_start)
    qualify sum(at_start) over whole_cohort > 0
),

county_totals as (
    select
        file_id,
        donor_year,
        end_year,
        county_fips,
        race,
        sum(at_end) as observed,
        sum(expected) as expected
    from with_expected
    group by all
),

-- A drift is observed / expected. The macro shrink pulls that ratio toward its third argument, and pulls harder where
-- there are few people. A state's drift is pulled toward 1, and a county's toward its state's.
with_state_drifts as (
    select
        *,
        {{ shrink('sum(observed) over one_state', 'sum(expected) over one_state', 1) }} as state_drift
    from county_totals
    window one_state as (partition by file_id, donor_year, end_year, left(county_fips, 2), race)
)

select
    file_id as donor_file_id,
    donor_year,
    end_year > donor_year as is_backward,
    county_fips,
    race,
    {{ shrink('observed', 'expected', 'state_drift') }} as drift
from with_state_drifts
