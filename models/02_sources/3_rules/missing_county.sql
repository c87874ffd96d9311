with years as (
    select
        *,
        min(next_year - year) over (partition by state_fips) as shortest_step
    from {{ ref('history_years') }}
),

spliced as (
    select * from {{ ref('spliced_counties') }}
),

splits as (
    select * from {{ ref('county_splits') }}
),

-- A county may only end or begin through a change in county_changes.
missing_counties as (
    select
        spliced.county_fips,
        years.next_year as missing_year
    from spliced
    inner join years on spliced.state_fips = years.state_fips and spliced.year = years.year
    anti join splits on spliced.county_fips = splits.old_fips and spliced.year = splits.last_year
    where years.next_year is not null

    union all

    select
        spliced.county_fips,
        years.year as missing_year
    from spliced
    inner join years on spliced.state_fips = years.state_fips and spliced.year = years.next_year
    anti join splits on spliced.county_fips = splits.new_fips and spliced.year = splits.first_year
)

select
    format(
        '{}: county {} is missing in {}. Add its rows, or list its change in geography/county_changes.csv.',
        years.file_names, missing.county_fips, missing.missing_year
    ) as problem
from missing_counties as missing
inner join years on left(missing.county_fips, 2) = years.state_fips and missing.missing_year = years.year
anti join spliced on missing.county_fips = spliced.county_fips and missing.missing_year = spliced.year
