with renamed as (
    select distinct
        tables.scenario,
        successors.county_fips,
        successors.source_fips,
        successors.launch_population
    from {{ ref('stg_control_tables') }} as tables
    inner join {{ ref('successor_shares') }} as successors on tables.county_fips = successors.source_fips
    where successors.source_fips != successors.county_fips
),

nearest as (
    select
        controls.file_path,
        controls.scenario,
        controls.county_fips,
        controls.year,
        abs(controls.year - timeline.launch_year) as years_from_launch,
        sum(controls.population) as population
    from {{ ref('control_rows') }} as controls
    semi join renamed using (scenario, county_fips)
    cross join {{ ref('timeline') }} as timeline
    group by controls.file_path, controls.scenario, controls.county_fips, controls.year, timeline.launch_year
    qualify row_number() over (partition by controls.scenario, controls.county_fips order by years_from_launch) = 1
)

-- An old code may be only one part of today's county, as a city that has since joined it is.
select
    format(
        '{}: code {} is now counted in {}, which so gets {:,} people in {}, but has {:,} at the launch. '
        || 'Give every part of it, or its whole figure under today''s code.',
        nearest.file_path, renamed.source_fips, county_fips, nearest.population::bigint, nearest.year,
        renamed.launch_population::bigint
    ) as problem
from nearest
inner join renamed using (scenario, county_fips)
where nearest.population < renamed.launch_population * 0.8 * 0.98 ** nearest.years_from_launch
