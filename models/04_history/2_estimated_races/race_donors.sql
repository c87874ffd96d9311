{{ config(post_hook="{{ stop_on_problem() }}") }}

with counties as (
    select distinct
        file_id,
        year,
        county_fips,
        left(county_fips, 2) as state_fips,
        race != 'All' as has_races
    from {{ ref('supplementary_cells') }}
),

lacking_files as (
    select * from {{ ref('spliced_counties') }}
    where lacks_races
),

lacking as (
    select * from counties
    semi join lacking_files using (file_id, state_fips, year)
),

candidates as (
    select
        counties.county_fips,
        years.year,
        years.file_id as donor_file_id,
        years.donor_year
    from counties
    inner join {{ ref('race_donor_years') }} as years
        on
            counties.file_id = years.file_id
            and counties.state_fips = years.state_fips
            and counties.year = years.donor_year
    where counties.has_races
)

select
    lacking.file_id,
    year,
    county_fips,
    candidates.donor_file_id,
    candidates.donor_year,
    case
        when candidates.donor_year is null then format(
            '--keep-races: {} lacks races, and no other file has them for county {}. Add one, or leave the flag out.',
            files.file_path, county_fips
        )
    end as problem
from lacking
inner join {{ ref('input_files') }} as files on lacking.file_id = files.file_id
left join candidates using (county_fips, year)
-- The last year that had races or, before the first, the first.
qualify row_number() over (
    partition by lacking.file_id, year, county_fips
    order by candidates.donor_year > year, abs(candidates.donor_year - year), candidates.donor_file_id desc
) = 1
