with files as (
    select * from {{ ref('input_files') }}
),

spliced as (
    select * from {{ ref('spliced_counties') }}
),

states as (
    select distinct
        state_fips,
        state_name
    from {{ ref('published_counties') }}
),

years as (
    select * from {{ ref('history_years') }}
    inner join states using (state_fips)
),

short_counties as (
    select
        spliced.*,
        files.file_name
    from spliced
    inner join files on spliced.file_id = files.file_id
    where files.layout in ('population', 'wonder')
    qualify spliced.row_count < max(spliced.row_count) over (partition by spliced.file_id, spliced.year)
)

select
    'made_up_data' as check_name,
    'warning' as severity,
    'The inputs are made up. Nothing here describes a real place.' as detail
where
    exists (
        from files
        where files.is_made_up
    )

union all

select
    'people_in_no_county',
    'info',
    format(
        '{:,} people under code {} in {} live in no county and are left out.',
        max(population)::bigint,
        source_fips,
        year
    )
from {{ ref('source_counties') }}
where is_in_no_county
group by source_fips, year

union all

select
    'unused_years',
    'warning',
    format(
        'Not every state has {} to {}, so {} cannot launch from there. To use those years, build with --states.',
        min(year), max(year), array_to_string(list_sort(list(distinct state_name))[:5], ', ')
        || if(count(distinct state_name) > 5, ' and others', '')
    )
from years
where year > (select timeline.last_year from {{ ref('timeline') }} as timeline)
having count(*) > 0

union all

select
    'absent_cells',
    'warning',
    format(
        '{} lacks rows for some cells of {} county-years, the first in county {}. They count as zero.',
        {{ one_and_others('file_name') }}, count(*), min(source_fips)
    )
from short_counties
having count(*) > 0

union all

select
    'shared_out_counties',
    'info',
    format(
        'The early years of {} counties are shared out from before a split; see counties.shared_out_until.', count(*)
    )
from {{ ref('published_counties') }}
where shared_out_until is not null
having count(*) > 0

union all

select
    'county_without_zone',
    if(zones.matched_fips is null, 'warning', 'info'),
    format(
        'The crosswalk lacks {}. {}',
        string_agg(zones.county_fips, ', ' order by zones.county_fips),
        if(
            zones.matched_fips is null,
            'They are in the zone "unassigned".',
            'They take the zone of a county that they came from or became.'
        )
    )
from {{ ref('county_zones') }} as zones
where zones.commuting_zone is not null and zones.matched_fips is distinct from zones.county_fips
group by zones.matched_fips is null

union all

select
    'zones_superseded',
    'info',
    format(
        '{}: its commuting zones of {} are set aside for those of {}, which are numbered differently.',
        files.file_name, zone_files.vintage, zone_files.vintage_in_use
    )
from {{ ref('zone_files') }} as zone_files
inner join files on zone_files.file_id = files.file_id
where not zone_files.is_used
