-- The counts of particular files and years, which are needed to measure breaks in series and to estimate races. The
-- history cannot give them, because it keeps only one file for each county and year.
-- One row for each needed file and year, and each of today's counties, race, sex and age group in it.
-- `race` is 'All' where the file lacks the history's races.

-- The files, years and counties that the history uses.
with spliced as (
    select * from {{ ref('spliced_counties') }}
),

needed_years as (
    -- The old source at each change of source, in the new source's first year, to compare the two.
    select
        unnest(old_file_ids) as file_id,
        state_fips,
        break_year as year
    from {{ ref('source_changes') }}

    union

    -- Under --keep-races, each year whose races another year may borrow (its donor). The year five years farther from
    -- the borrowing year is needed too, to measure how the races were changing.
    select
        file_id,
        state_fips,
        unnest([donor_year, donor_year + if(donor_year > year, 5, -5)])
    from {{ ref_or_empty('race_donor_years') }}

    union

    -- Under --keep-races, the files that lack races, whose totals are to be divided.
    select
        file_id,
        state_fips,
        year
    from spliced
    where lacks_races
),

last_used_years as (
    select
        file_id,
        state_fips,
        max(year) as last_used_year
    from spliced
    group by all
),

-- `borders_year` is the year of the history whose county borders the file has. After a newer file supersedes it, a file
-- still has the borders of the last year in which it was used.
-- A file that is never used has no such year. `least` skips that null, and the row's own year is taken.
needed_counties as (
    select
        file_id,
        year,
        sources.source_fips,
        sources.county_fips,
        least(year, last_used_years.last_used_year) as borders_year,
        (select any_value(spliced.race_count) from spliced) as race_count
    from {{ ref('source_counties') }} as sources
    semi join needed_years using (file_id, state_fips, year)
    left join last_used_years using (file_id, state_fips)
    where not sources.is_in_no_county  -- Leaves out placeholder codes, such as SEER's 99999.
),

-- The macro race_in_scheme labels a row with one of the history's `race_count` races, or null if its file lacks them.
needed_rows as (
    select
        counties.file_id,
        counties.year,
        counties.borders_year,
        counties.county_fips,
        coalesce({{ race_in_scheme('counties.race_count') }}, 'All') as race,
        source_rows.sex,
        source_rows.age_start,
        source_rows.population
    from {{ ref('source_rows') }} as source_rows
    inner join needed_counties as counties
        on
            source_rows.file_id = counties.file_id
            and source_rows.year = counties.year
            and source_rows.county_fips = counties.source_fips
),

-- Divides the people of each county that has split since `borders_year` among its successors, by their shares of each
-- cell when they were first observed.
on_todays_borders as (
    {{ on_todays_counties('needed_rows', borders_year_column='borders_year') }}
)

select
    file_id,
    year,
    county_fips,
    race,
    sex,
    age_start,
    sum(population) as population
from on_todays_borders
group by all
