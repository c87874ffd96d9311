-- Under --keep-races, chooses the *donor* of each county and year that lacks races: the file and year whose races it
-- borrows. That is the last year that had races or, if no earlier year had them, the first year that does.
-- One row for each file, year and county that lacks races. A county with no donor has a `problem`.

-- The hook reports the first county that has no donor, and counts the others.
{{ config(post_hook="{{ stop_on_problem('county_fips', 'county_fips', 'county', 'counties') }}") }}

-- supplementary_cells has both the files that lack races and their possible donors, all on today's counties.
with file_counties as (
    select distinct
        file_id,
        year,
        county_fips,
        left(county_fips, 2) as state_fips,
        race != 'All' as has_races
    from {{ ref('supplementary_cells') }}
),

files_without_races as (
    select
        file_id,
        state_fips,
        year
    from {{ ref('spliced_counties') }}
    where lacks_races
),

-- The counties and years that need a donor.
recipients as (
    select * from file_counties
    semi join files_without_races using (file_id, state_fips, year)
),

-- race_donor_years has each file's best year for a state. A file is a candidate only for the counties that it has.
candidates as (
    select
        file_counties.county_fips,
        years.year,
        years.file_id as donor_file_id,
        years.donor_year
    from file_counties
    inner join {{ ref('race_donor_years') }} as years
        on
            file_counties.file_id = years.file_id
            and file_counties.state_fips = years.state_fips
            and file_counties.year = years.donor_year
    where file_counties.has_races
)

select
    recipients.file_id,
    year,
    county_fips,
    candidates.donor_file_id,
    candidates.donor_year,
    case
        when candidates.donor_year is null then format(
            '--keep-races: {} has no races, and no other population file has races for {} to estimate them from. '
            || 'Add a file that has this county by race, or leave out --keep-races.',
            files.file_path, {{ place_in_words('recipients.county_fips') }}
        )
    end as problem
from recipients
inner join {{ ref('input_files') }} as files on recipients.file_id = files.file_id
left join candidates using (county_fips, year)
-- Prefers a donor that is not later than the year, then the closest year, then the file given last.
qualify row_number() over (
    partition by recipients.file_id, year, county_fips
    order by candidates.donor_year > year, abs(candidates.donor_year - year), candidates.donor_file_id desc
) = 1
