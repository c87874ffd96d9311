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
    select
        *,
        lag(year) over in_order as year_before,
        lag(file_names) over in_order as files_before,
        100 * (population / nullif(lag(population) over in_order, 0) - 1) as change_pct,
        100 * (lag(population) over in_order / nullif(lag(population, 2) over in_order, 0) - 1) as change_before_pct
    from {{ ref('history_years') }}
    inner join states using (state_fips)
    window in_order as (partition by state_fips order by year)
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
    'source_seam',
    'warning',
    format(
        '{} passes from {} ({}) to {} ({}). Its total steps {:+.2f}%{}.',
        state_name, files_before, year_before, file_names, year, coalesce(change_pct, 0),
        coalesce(format(', after {:+.2f}% the time before', change_before_pct), '')
    )
from years
where file_names != files_before

union all

select
    'source_overlap',
    'info',
    format(
        '{} gives way to {} in {} state(s), {} to {}.',
        losers.file_name, winners.file_name, count(distinct sources.state_fips), min(sources.year), max(sources.year)
    )
from {{ ref('source_overlaps') }} as sources
inner join files as losers on sources.file_id = losers.file_id
inner join files as winners on sources.winning_file_id = winners.file_id
group by losers.file_name, winners.file_name

union all

select
    'race_scheme',
    'warning',
    format('The sources differ in their race groups, so the history has the {} that they share.', any_value(race_count))
from spliced
having max(own_race_count) > any_value(race_count)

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
        files.file_name, count(*), min(spliced.source_fips)
    )
from (select
    *,
    max(row_count) over (partition by file_id, year) as most_rows
from spliced) as spliced
inner join files on spliced.file_id = files.file_id
where files.layout in ('population', 'wonder') and spliced.row_count < spliced.most_rows
group by files.file_name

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
