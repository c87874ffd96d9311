-- Measures a break in series directly, where a history changes source and the old source also has the new source's
-- first year (`break_year`). It sets the two sources' counts for that year side by side.
-- One row for each such change of source and each cell of the counties that both sources have.
-- Each such change counts as a break, however small the gap. `by_old_source` and `by_new_source` are the two counts of
-- people, including group quarters.

with old_files as (
    select
        unnest(old_file_ids) as file_id,
        state_fips,
        break_year as year
    from {{ ref('source_changes') }}
),

-- The history has dropped the old source's counts for that year, but supplementary_cells keeps them.
old_counts as (
    select file_cells.*
    from {{ ref('supplementary_cells') }} as file_cells
    semi join old_files
        on
            file_cells.file_id = old_files.file_id
            and file_cells.year = old_files.year
            and left(file_cells.county_fips, 2) = old_files.state_fips
),

new_counts as (
    select
        history.year,
        cells.county_fips,
        cells.race,
        cells.sex,
        cells.age_start,
        history.cell_id,
        history.population as by_new_source
    from {{ ref('history') }} as history
    semi join old_files using (year)
    inner join {{ ref('cells') }} as cells using (cell_id)
),

old_with_races as (
    select
        year,
        county_fips,
        race,
        sex,
        age_start,
        sum(population) as population
    from old_counts
    where race != 'All'
    group by all
),

old_without_races as (
    select
        year,
        county_fips,
        sex,
        age_start,
        sum(population) as population
    from old_counts
    where race = 'All'
    group by all
),

-- An old count that has no races is divided by `race_share`: the race's share of that county, sex and age in the new
-- source, or an equal share if the new source has nobody there.
side_by_side as (
    select
        year,
        new_counts.cell_id,
        new_counts.by_new_source,
        coalesce(old_with_races.population, 0) as old_of_this_race,
        coalesce(old_without_races.population, 0) as old_of_all_races,
        coalesce(
            new_counts.by_new_source / nullif(sum(new_counts.by_new_source) over all_races, 0),
            1 / count(*) over all_races
        ) as race_share
    from new_counts
    semi join old_counts using (year, county_fips)
    left join old_with_races using (year, county_fips, race, sex, age_start)
    left join old_without_races using (year, county_fips, sex, age_start)
    window all_races as (partition by year, county_fips, sex, age_start)
)

select
    year as break_year,
    cell_id,
    -- An old file gives a county either by race or as 'All', so one of these two terms is normally zero.
    old_of_this_race + old_of_all_races * race_share as by_old_source,
    by_new_source
from side_by_side
