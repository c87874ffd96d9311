-- Tells the user which counts of households the projected households rest on. A county's headship rates are scaled to
-- meet its latest count up to the launch year. There are three kinds of row:
--   - households_missing warns of the counties that have no count, and so no households. One row, or none.
--   - households_counted names the counties that are scaled to each year's count. One row for each such year.
--   - households_counted also warns of counts that cannot be used. One row for each file and year.
-- The first two concern their counties, and the third the whole build. The value, if any, is the count's year.

-- One row for each county, with the year of its count, if any. All ages have the same year, so one age group is read.
-- `latest_year` is the latest such year in any county.
with counties as (
    select
        published.county_fips,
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
        'households/: A count of households from the launch year or before is missing for {}. Households cannot be '
        || 'projected there, or for any state or area that includes such a county. Add a count for each such county.',
        {{ largest_counties('labels') }}
    ) as detail,
    exists (
        from {{ ref('input_files') }} as files
        where files.folder = 'households' and files.is_own_file
    ) as is_in_own_file,
    list(distinct {{ concern(area='county_fips') }}) as concerns
from counties
inner join {{ ref('place_labels') }} as labels on counties.county_fips = labels.area
where count_year is null
having count(*) > 0

union all

-- The counties that are scaled to each year's count. It is a warning if other counties have a later count.
select
    'households_counted' as check_name,
    if(count_year < latest_year, 'warning', 'info') as severity,
    format(
        'Projected households are scaled to match a count from {} in {}.', count_year, {{ largest_counties('labels') }}
    ) || if(
        count_year < latest_year,
        format(' Other counties have a count from {}, so add a newer count to households/ if you can.', latest_year),
        ''
    ) as detail,
    false as is_in_own_file,
    list({{ concern(area='county_fips', value='count_year') }}) as concerns
from counties
inner join {{ ref('place_labels') }} as labels on counties.county_fips = labels.area
where count_year is not null
group by count_year, latest_year

union all

-- The counts that cannot be used.
select
    'households_counted' as check_name,
    'warning' as severity,
    format(
        '{0}: The counts of households from {1} are not used, because the population history does not cover {1}. '
        || 'Add that year to the population history, or remove those rows.',
        parse_filename(file_path), year
    ) as detail,
    {{ is_own_file('file_path') }} as is_in_own_file,
    [{{ concern(value='year') }}] as concerns
from unused_counts
group by file_path, year
