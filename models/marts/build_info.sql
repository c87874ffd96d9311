-- Publishes how the warehouse was made, so that a build can be cited and repeated.
-- One row for each `key`, with its `value` as text: a setting, an input file, a version of software, or the citation.

{# place_name lists this many states at most. With more, it only counts them. #}
{% set most_states_named = 3 %}

with files as (
    select * from {{ ref('input_files') }}
),

-- An input file may have a description of its layout beside it, which is named like the file with .yml added.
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

-- Keys and values: the versions of countycast and its packages, the git commit, the command and the like.
software as (
    select * from {{ ref('software_versions') }}
),

-- What all the counties are called together, such as "Minnesota, 87 counties".
whole_place as (
    select
        list_sort(list(distinct state_name)) as states,
        case
            when {{ is_nation('state_fips') }} then 'United States'
            when len(states) = 1 then states[1]
            -- states[:-2] is all but the last, because a slice includes its end.
            when len(states) <= {{ most_states_named }} then array_to_string(states[:-2], ', ') || ' and ' || states[-1]
            else format('{} states', len(states))
        end || format(', {:,} {}', count(*), if(count(*) = 1, 'county', 'counties')) as place_name
    from {{ ref('published_counties') }}
),

-- One row, with a column for each fact about the build. Each column's name becomes a key.
facts as (
    select
        -- A change that readers of older warehouses must know of raises this, here and in src/countycast/warehouse.py.
        1 as schema_version,
        '{{ invocation_id }}' as build_id,
        strftime(now() at time zone 'UTC', '%Y-%m-%dT%H:%M:%SZ') as built_at,
        (select bool_or(files.is_made_up) from files) as is_made_up,
        (
            select string_agg(plan.method, ',' order by plan.method) from {{ ref('method_plan') }} as plan
            where plan.is_published
        )
            as methods,
        -- How many races the history has: 4, 3, or 1 for only All.
        (select any_value(spliced.race_count) from {{ ref('spliced_counties') }} as spliced) as race_count,
        timeline.first_year as history_first_year,
        timeline.last_year as history_last_year,
        timeline.launch_year,
        timeline.horizon_year,
        -- The census on which the latest estimates rest.
        timeline.census_year,
        coalesce(nullif(array_to_string(timeline.backtest_years, ','), ''), 'none') as backtest_years,
        timeline.backtest_horizon,
        -- The build's settings. docs/settings.md explains each.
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
        whole_place.place_name
    from {{ ref('settings') }} as settings
    cross join timeline
    cross join whole_place
),

-- A null becomes an empty text, because unpivot would drop its row.
facts_as_text as (
    select coalesce(columns(*)::text, '') from facts
),

fact_rows as (
    unpivot facts_as_text on columns(*) into name key value value
),

-- Two files of one folder and name are told apart by their file_id. `layout` is the format that a file was read as.
file_rows as (
    select
        format('input_file:{}/{}', folder, file_name)
        || if(count(*) over (partition by folder, file_name) > 1, format(' ({})', file_id), '') as key,
        format('sha256={} layout={} file_path={}', sha256, layout, file_path) as value
    from files_and_descriptions
),

citation_row as (
    select
        'citation' as key,
        format(
            'countycast {}{}. Population projections from {}: {}{}. Built on {} (build {}).',
            release.value, if(git_commit.value = '', '', ', commit ' || git_commit.value),
            facts.launch_year, facts.place_name, if(facts.is_made_up, ' (made-up data)', ''),
            left(facts.built_at, length('2000-01-01')), split_part(facts.build_id, '-', 1)
        ) as value
    from facts
    inner join software as release on release.key = 'countycast_version'
    inner join software as git_commit on git_commit.key = 'git_commit'
),

all_rows as (
    select * from fact_rows
    union all
    select * from file_rows
    union all
    select * from citation_row
    union all
    select * from software
)

select
    key,
    value
from all_rows
order by key
