-- How the warehouse was made. One row for each setting, input file and version.

with files as (
    select * from {{ ref('input_files') }}
),

files_and_descriptions as (
    select * from files
    union all
    select
        * replace (
            file_name || '.yml' as file_name, file_path || '.yml' as file_path, 'description' as layout,
            description_sha256 as sha256
        )
    from files
    where description_sha256 is not null
),

timeline as (
    select * from {{ ref('timeline') }}
),

software as (
    select * from {{ ref('software_versions') }}
),

-- What all the counties are called together, such as "Minnesota, 87 counties". Up to three states are named.
coverage as (
    select
        list_sort(list(distinct state_name)) as states,
        case
            when {{ is_nation('state_fips') }} then 'United States'
            when len(states) = 1 then states[1]
            when len(states) <= 3 then array_to_string(states[:-2], ', ') || ' and ' || states[-1]
            else format('{} states', len(states))
        end || format(', {:,} {}', count(*), if(count(*) = 1, 'county', 'counties')) as place_name
    from {{ ref('published_counties') }}
),

facts as (
    select
        1 as schema_version,
        '{{ invocation_id }}' as build_id,
        strftime(now() at time zone 'UTC', '%Y-%m-%dT%H:%M:%SZ') as built_at,
        (select bool_or(files.is_made_up) from files) as is_made_up,
        (
            select string_agg(plan.method, ',' order by plan.method) from {{ ref('method_plan') }} as plan
            where plan.is_published
        )
            as methods,
        (select any_value(spliced.race_count) from {{ ref('spliced_counties') }} as spliced) as race_count,
        timeline.first_year as history_first_year,
        timeline.last_year as history_last_year,
        timeline.launch_year,
        timeline.horizon_year,
        timeline.census_year,
        coalesce(nullif(array_to_string(timeline.backtest_years, ','), ''), 'none') as backtest_years,
        timeline.backtest_horizon,
        settings.data,
        array_to_string(settings.population, ',') as population,
        array_to_string(settings.states, ',') as states,
        settings.forecaster,
        settings.baseline_scenario,
        settings.dampening,
        settings.additivity,
        settings.keep_races,
        settings.rebase_controls,
        settings.compact,
        settings.variants,
        array_to_string(settings.measures, ',') as measures,
        coverage.place_name
    from {{ ref('settings') }} as settings
    cross join timeline
    cross join coverage
),

citation as (
    select
        format(
            'countycast {}{}. Population projections from {}: {}{}. Built on {} (build {}).',
            release.value, if(git_commit.value = '', '', ', commit ' || git_commit.value),
            facts.launch_year, facts.place_name, if(facts.is_made_up, ' (made-up data)', ''),
            left(facts.built_at, length('2000-01-01')), split_part(facts.build_id, '-', 1)
        ) as value
    from facts
    inner join software as release on release.key = 'countycast_version'
    inner join software as git_commit on git_commit.key = 'git_commit'
)

select * from (unpivot (select coalesce(columns(*)::text, '') from facts) on columns(*) into name key value value)

union all

select
    format('input_file:{}/{}', folder, file_name)
    || if(count(*) over (partition by folder, file_name) > 1, format(' ({})', file_id), ''),
    format('sha256={} layout={} file_path={}', sha256, layout, file_path)
from files_and_descriptions

union all

select
    'citation',
    value
from citation

union all

select * from software
order by key
