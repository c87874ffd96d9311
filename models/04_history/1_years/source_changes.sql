with years as (
    select
        *,
        count(*) over (partition by state_fips, file_ids) as years_in_files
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
        -- Like files, one for each year, are one source.
        and not (
            old_years.years_in_files = 1 and new_years.years_in_files = 1 and old_years.layouts = new_years.layouts
        )
)

select
    *,
    lag(break_year, 1, 0) over (partition by state_fips order by break_year) as old_first_year
from changes
