-- The changes of source: where a state's history passes from one set of files to the next. The counts may jump there,
-- and later models decide whether they do, which makes the change a break in series.
-- One row for each state and change of source.
--
--   break_year      The new source's first year in the history, whether or not the change proves to be a break.
--   year_before     The observed year before that, which is the old source's last year in the history.
--   old_first_year  The year in which the old source took over, or 0 if it is the state's first source.
-- The other columns list the files on each side, and their layouts (such as SEER's).

-- `file_ids` lists the files that give a state's year, and `next_year` is the state's next observed year.
with years as (
    select
        *,
        count(*) over (partition by state_fips, file_ids) as years_from_these_files
    from {{ ref('history_years') }}
),

changes as (
    select
        new_years.state_fips,
        new_years.year as break_year,
        old_years.year as year_before,
        old_years.file_ids as old_file_ids,
        old_years.file_names as old_file_names,
        new_years.file_names as new_file_names,
        old_years.layouts as old_layouts,
        new_years.layouts as new_layouts
    from years as old_years
    inner join years as new_years
        on old_years.state_fips = new_years.state_fips and old_years.next_year = new_years.year
    where
        old_years.file_ids != new_years.file_ids
        -- A run of files in the same layout, one for each year, counts as one source.
        and not (
            old_years.years_from_these_files = 1
            and new_years.years_from_these_files = 1
            and old_years.layouts = new_years.layouts
        )
)

select
    state_fips,
    break_year,
    year_before,
    old_file_ids,
    old_file_names,
    new_file_names,
    old_layouts,
    new_layouts,
    lag(break_year, 1, 0) over (partition by state_fips order by break_year) as old_first_year
from changes
