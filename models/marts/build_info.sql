with files as (
    select * from {{ ref('input_files') }}
),

files_and_descriptions as (
    select * from files
    union all
    select
        * replace (
            file_name || '.yml' as file_name, path || '.yml' as path, 'description' as layout,
            description_sha256 as sha256
        )
    from files
    where description_sha256 is not null
),

timeline as (
    select * from {{ ref('timeline') }}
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
        array_to_string(settings.measures, ',') as measures
    from {{ ref('settings') }} as settings
    cross join timeline
)

select * from (unpivot (select coalesce(columns(*)::text, '') from facts) on columns(*) into name key value value)

union all

select
    format('input_file:{}/{}', folder, file_name)
    || if(count(*) over (partition by folder, file_name) > 1, format(' ({})', file_id), ''),
    format('sha256={} layout={} path={}', sha256, layout, path)
from files_and_descriptions

union all

select * from {{ ref('software_versions') }}
order by key
