with timeline as (
    select * from {{ ref('timeline') }}
),

areas as (
    select
        *,
        parse_filename(path) as file_name,
        scenario || if(state_fips = 'All', '', ' for state ' || state_fips) as label
    from {{ ref('control_areas') }}
),

applied as (
    select
        areas.*,
        timeline.launch_year,
        timeline.horizon_year,
        min(areas.last_year) over (partition by areas.scenario) as scenario_last_year
    from areas
    cross join timeline
    where areas.reason_skipped is null
),

remarks as (
    select
        'control_skipped' as check_name,
        'warning' as severity,
        file_name,
        label,
        'not applied, because ' || reason_skipped as remark
    from areas
    where reason_skipped is not null

    union all

    select distinct
        'control_ends_early',
        'warning',
        file_name,
        scenario,
        format('ends in {}, and so does its projection; controls are not extrapolated', scenario_last_year)
    from applied
    where scenario_last_year < horizon_year // 5 * 5

    union all

    select
        'control_starts_late',
        'info',
        file_name,
        label,
        format('starts in {}; the years before are interpolated from the launch', first_year)
    from applied
    where first_year > launch_year // 5 * 5 + 5

    union all

    select distinct
        'control_race_unused',
        'warning',
        file_name,
        scenario,
        'has other race groups than the history, so it is summed over races'
    from applied
    where is_race_unused

    union all

    select
        'control_covers_some_states',
        'warning',
        min(file_name),
        scenario,
        format('covers {} state(s); the others stay uncontrolled under its name', count(*))
    from applied
    where state_fips != 'All'
    group by scenario
    having count(*) < (select count(distinct counties.state_fips) from {{ ref('published_counties') }} as counties)
)

select
    check_name,
    severity,
    format('{}: {} {}.', file_name, string_agg(label, ', ' order by label), remark) as detail
from remarks
group by check_name, severity, file_name, remark

union all

select
    'control_superseded',
    'info',
    format(
        '{}: {} set aside for the newer release in {}. Move that away to use these.',
        older.file_name, string_agg(releases.scenario, ', ' order by releases.scenario), newer.file_name
    )
from {{ ref('ssp_releases') }} as releases
inner join {{ ref('input_files') }} as older on releases.file_id = older.file_id
inner join {{ ref('input_files') }} as newer on releases.newest_file_id = newer.file_id
where not releases.is_newest
group by older.file_name, newer.file_name

union all

select
    'no_controls',
    'info',
    'There are no controls, so the only scenario is "uncontrolled".'
where not exists (from areas)
