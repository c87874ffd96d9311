-- Warns that a population table has no rows for some cells. Those cells count as zero, so the history is too low if
-- they do have people. It fires when a county has fewer rows than another county of the same file and year.
-- One row, or none. It concerns each such county.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

-- spliced_counties has a row for each file, year and county code in the history, with its number of input rows.
with incomplete_county_years as (
    select
        spliced.county_fips,
        spliced.source_fips,
        files.file_name,
        files.is_own_file
    from {{ ref('spliced_counties') }} as spliced
    inner join {{ ref('input_files') }} as files on spliced.file_id = files.file_id
    -- These layouts are the plain population table and the CDC WONDER export.
    where files.layout in ('population', 'wonder')
    qualify spliced.row_count < max(spliced.row_count) over (partition by spliced.file_id, spliced.year)
)

select
    'absent_cells' as check_name,
    'warning' as severity,
    format(
        '{} lacks rows for some cells of {} county-years, the first in county {}. They count as zero. '
        || 'If those cells have people, add their rows.',
        {{ one_and_others('file_name') }}, count(*), min(source_fips)
    ) as detail,
    bool_or(is_own_file) as is_in_own_file,
    list(distinct {{ concern(area='county_fips') }}) as concerns
from incomplete_county_years
having count(*) > 0
