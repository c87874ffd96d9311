-- Warns that a population table has no rows for some cells. Those cells count as zero, so the history is too low if
-- they do have people. It fires when a county has fewer rows than another county of the same file and year.
-- One row, or none. It concerns each such county.

-- spliced_counties has a row for each file, year and county code in the history, with its number of input rows.
with incomplete_county_years as (
    select
        spliced.county_fips,
        spliced.source_fips,
        files.file_name,
        files.is_own_file,
        max(spliced.row_count) over (partition by spliced.file_id, spliced.year) - spliced.row_count as missing_rows
    from {{ ref('spliced_counties') }} as spliced
    inner join {{ ref('input_files') }} as files on spliced.file_id = files.file_id
    -- These layouts are the plain population table and the CDC WONDER export.
    where files.layout in ('population', 'wonder')
    qualify missing_rows > 0
),

-- The rows that each county code lacks in each file, over all years.
incomplete_counties as (
    select
        county_fips,
        file_name,
        is_own_file,
        coalesce(labels.place_name, 'county ' || source_fips) as county_name,
        sum(missing_rows) as missing_rows
    from incomplete_county_years
    left join {{ ref('place_labels') }} as labels on incomplete_county_years.source_fips = labels.area
    group by all
)

select
    'absent_cells' as check_name,
    'warning' as severity,
    format(
        '{}: {} missing for some ages, sexes or races in {}. A missing row counts as zero people, so the population '
        || 'may be too low. If those groups do have people, add their rows.',
        {{ first_few('file_name', 'file', worst_by='missing_rows') }},
        {{ count_of('sum(missing_rows)', 'row is', 'rows are') }},
        {{ first_few('county_name', 'county', 'counties', worst_by='missing_rows') }}
    ) as detail,
    bool_or(is_own_file) as is_in_own_file,
    list(distinct {{ concern(area='county_fips') }}) as concerns
from incomplete_counties
having count(*) > 0
