with files as (
    select * from {{ ref('input_files') }}
),

spliced as (
    select * from {{ ref('spliced_counties') }}
),

short_counties as (
    select
        spliced.*,
        files.file_name,
        files.is_own_file
    from spliced
    inner join files on spliced.file_id = files.file_id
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
    list(distinct {{ concern('county_fips') }}) as concerns
from short_counties
having count(*) > 0
