-- Rule: a county must be in every observed year of its state, unless a known split ends it or creates it.
-- One row for each county that is missing in a year, for each adjacent observed year that has the county.

-- Each observed year of a state. `next_year` is the observed year after it, or null in the state's last year.
with years as (
    select * from {{ ref('history_years') }}
),

-- The counties that the history has in each year.
observed as (
    select * from {{ ref('spliced_counties') }}
),

-- `last_year` is the last observed year before a split, and `first_year` is the first after it.
splits as (
    select * from {{ ref('county_splits') }}
),

expected as (
    -- A county is expected in the next observed year, unless it splits in between.
    select
        observed.county_fips,
        years.next_year as year
    from observed
    inner join years on observed.state_fips = years.state_fips and observed.year = years.year
    anti join splits on observed.county_fips = splits.old_fips and observed.year = splits.last_year
    where years.next_year is not null

    union all

    -- A county is expected in the previous observed year, unless a split has just created it.
    select
        observed.county_fips,
        years.year
    from observed
    inner join years on observed.state_fips = years.state_fips and observed.year = years.next_year
    anti join splits on observed.county_fips = splits.new_fips and observed.year = splits.first_year
)

select
    format(
        '{}: county {} is missing in {}. Add its rows, or list its change in geography/county_changes.csv.',
        years.file_names, expected.county_fips, expected.year
    ) as problem
from expected
inner join years on left(expected.county_fips, 2) = years.state_fips and expected.year = years.year
anti join observed on expected.county_fips = observed.county_fips and expected.year = observed.year
