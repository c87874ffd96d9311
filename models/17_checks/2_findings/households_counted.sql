-- Tells the user which counts of households the projected households rest on. A county's headship rates are scaled, or
-- "tied", to meet its latest count up to the launch year. There are three kinds of row:
--   - households_missing warns of the counties that have no count, and so no households. One row, or none.
--   - households_counted names the counties that are tied to each year's count. One row for each such year.
--   - households_counted also warns of counts that cannot be used. One row for each file and year.
-- The first two concern their counties, and the third the whole build. The value, if any, is the count's year.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

-- One row for each county, with the year of its count, if any. All ages have the same year, so one age group is read.
-- `latest_year` is the latest such year in any county.
with counties as (
    select
        published.county_fips,
        published.county_name || ' (' || published.county_fips || ')' as label,
        rates.count_year,
        max(rates.count_year) over () as latest_year
    from {{ ref('published_counties') }} as published
    left join {{ ref('launch_headship') }} as rates
        on published.county_fips = rates.county_fips and rates.age_start = 0
),

-- The counts of years that the history lacks. count_year_people has the population of every other year with a count.
unused_counts as (
    select given.* from {{ ref('household_rows') }} as given
    anti join {{ ref('count_year_people') }} using (year)
)

-- The counties that have no count.
select
    'households_missing' as check_name,
    'warning' as severity,
    format(
        'households/: has no count up to the launch year for {}, so households are null there and in any sum that '
        || 'includes it. Add one.',
        {{ one_and_others('label') }}
    ) as detail,
    exists (
        from {{ ref('input_files') }} as files
        where files.folder = 'households' and files.is_own_file
    ) as is_in_own_file,
    list(distinct {{ concern(area='county_fips') }}) as concerns
from counties
where count_year is null
having count(*) > 0

union all

-- The counties that are tied to each year's count. It is a warning if other counties have a later count.
select
    'households_counted' as check_name,
    if(count_year < latest_year, 'warning', 'info') as severity,
    format('Households are tied to the count of {} in {}.', count_year, {{ one_and_others('label') }}) as detail,
    false as is_in_own_file,
    list({{ concern(area='county_fips', value='count_year') }}) as concerns
from counties
where count_year is not null
group by count_year, latest_year

union all

-- The counts that cannot be used.
select
    'households_counted' as check_name,
    'warning' as severity,
    format(
        '{}: the households of {} are not used, since the history lacks that time. '
        || 'Add that year to the history, or remove those rows.',
        parse_filename(file_path), year
    ) as detail,
    {{ is_own_file('file_path') }} as is_in_own_file,
    [{{ concern(value='year') }}] as concerns
from unused_counts
group by file_path, year
