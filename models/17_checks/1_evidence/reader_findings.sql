{% set readers = [
    'raw_gazetteer', 'raw_iamc', 'stg_adjacency', 'stg_adjustments', 'stg_areas', 'stg_assumptions',
    'stg_base_projection', 'stg_measures',
    'stg_national_people', 'stg_census_estimates', 'stg_control_tables', 'stg_county_births', 'stg_county_changes',
    'stg_deaths', 'stg_fertility', 'stg_flows', 'stg_group_quarters', 'stg_households', 'stg_national_projections',
    'stg_place_names', 'stg_population_tables', 'stg_shapes', 'stg_zones'
] %}

with files as (
    select * from {{ ref('input_files') }}
),

given as (
    {% for reader in readers if is_needed(reader) %}
        select
            file_id,
            findings
        from {{ ref(reader) }}
        where findings is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

notes as (
    select
        files.file_name,
        files.is_own_file,
        unnest(from_json(given.findings, '[{"check_name": "text", "severity": "text", "text": "text"}]')) as note
    from given
    inner join files on given.file_id = files.file_id
),

-- A publisher's file for each state would say the same fifty times.
alike as (
    select
        note.check_name,
        note.severity,
        bool_or(is_own_file) as is_in_own_file,
        min(file_name) as first_name,
        arg_min(note.text, file_name) as first_text,
        list_sort(list(file_name))[2:] as other_names
    from notes
    group by
        note.check_name,
        note.severity,
        if(note.check_name = 'publisher_file', regexp_replace(note.text, '^[\d,]+ ', ''), note.text)
)

select
    check_name,
    severity,
    format('{}: {}', first_name, first_text)
    || if(len(other_names) > 0, format(' Likewise {}.', array_to_string(other_names, ', ')), '') as detail,
    is_in_own_file
from alike

union all

select
    'file_unused' as check_name,
    'info' as severity,
    format('{}/: this build has no use for {}.', folder, string_agg(file_name, ', ' order by file_name)) as detail,
    bool_or(is_own_file) as is_in_own_file
from files
anti join given on files.file_id = given.file_id
where folder != 'population'
group by folder
