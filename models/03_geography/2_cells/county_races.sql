-- The labels of each county_race_id, for the tables that hold a pyramid in each row.
-- One row for each published county and race.
-- `shares_of_births` is a list of two: the share of babies who are girls, then the share who are boys. It is read from
-- the two cells of ages 0-4.

select
    county_race_id,
    county_id,
    state_race_id,
    county_fips,
    state_fips,
    race,
    list(share_of_births order by sex) as shares_of_births
from {{ ref('cells') }}
where age_start = 0
group by all
