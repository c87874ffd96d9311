-- The counts of households, put on the published counties.
-- One row for each year, county and band of the householder's age. A total is a band too, with `is_by_age` false.
--
--   age_last_start  The first age of the band's last five-year group.
--   source          The kind of file: `plain` (the user's own table), `census`, or `acs` (American Community Survey).
--   source_codes    The county codes in the file that the count came from.
--   adults          The county's people aged 15 and over in that year.
--   is_shared_out   The count was for other borders, and was shared among counties in proportion to their adults.
--   all_ages        The total itself, or in a row by age the sum of the county's bands.
--   is_total        Marks one row for each year and county. That row's `all_ages` is the county's count.

with adults as (
    select
        year,
        county_fips,
        sum(population) filter (where age_start >= 15) as weight
    from {{ ref('count_year_people') }}
    group by all
),

counts as (
    select
        year,
        county_fips as source_fips,
        is_by_age,
        age_start,
        age_last_start,
        source,
        file_path,
        households
    from {{ ref('household_rows') }}
),

-- The macro shares each count among its code's successors by `weight`. A county that has a whole count of its own
-- takes no part of a shared one. The rows come back with county_fips, `weight` and is_shared_out, and `households`
-- is now the county's part.
county_counts as (
    {{ on_published_counties(
        counts='counts', figure='households', weights='adults', keys='year', members=ref('county_successors')
    ) }}
),

-- A county that was made of several older ones has the sum of their counts.
bands as (
    select
        year,
        county_fips,
        is_by_age,
        age_start,
        age_last_start,
        min(source) as source,
        min(file_path) as file_path,
        list(distinct source_fips) as source_codes,
        any_value(weight) as adults,
        bool_or(is_shared_out) as is_shared_out,
        sum(households) as households
    from county_counts
    group by all
)

select
    year,
    county_fips,
    is_by_age,
    age_start,
    age_last_start,
    source,
    file_path,
    source_codes,
    adults,
    is_shared_out,
    households,
    sum(households) over (partition by year, county_fips, is_by_age) as all_ages,
    -- A total that is given as such wins over the sum of the bands.
    row_number() over (partition by year, county_fips order by is_by_age, age_start) = 1 as is_total
from bands
order by year, county_fips
