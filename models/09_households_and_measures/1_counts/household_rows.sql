-- Chooses the counts in households/ to use, where a county has several for one year. It stops the build if two files
-- of the same kind give the same count.
-- One row for each county, year and band of the householder's age. The county's code is still the file's own.
--
--   source          The kind of file: `plain` (the user's own table), `census`, or `acs` (American Community Survey).
--   age_last_start  The first age of the band's last five-year group.
--   is_by_age       False for a total of all ages. A county may have both a total and bands, even from two files.

-- The hook reports the largest count that is given twice.
{{ config(post_hook="{{ stop_on_problem('households desc', 'county_fips', 'county', 'counties') }}") }}

with file_rows as (
    select
        counts.*,
        files.file_path,
        -- A total is staged as the band from 15 to 85 and over, so any narrower band is a count by age.
        counts.age_last_start - counts.age_start < 85 - 15 as is_by_age
    from {{ ref('stg_households') }} as counts
    inner join {{ ref('input_files') }} as files on counts.file_id = files.file_id
),

-- Of one county's counts in a year, the user's own comes first, then a census, and then the survey.
from_best_source as (
    select * from file_rows
    qualify dense_rank() over (
        partition by county_fips, year order by list_position(['plain', 'census', 'acs'], source)
    ) = 1
)

select
    file_id,
    year,
    county_fips,
    source,
    age_start,
    age_last_start,
    households,
    file_path,
    is_by_age,
    case
        when min(file_path) over one_count != max(file_path) over one_count
            then format(
                '{} and {} both give the households of {} in {}. Remove that count from one of the two files.',
                min(file_path) over one_count, max(file_path) over one_count,
                {{ place_in_words('from_best_source.county_fips') }}, year
            )
    end as problem
from from_best_source
window one_count as (partition by county_fips, year, is_by_age)
