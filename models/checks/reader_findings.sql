{% set readers = [
    'stg_census_estimates', 'stg_population_tables', 'stg_group_quarters', 'stg_control_tables', 'stg_fertility',
    'stg_deaths', 'stg_base_projection', 'stg_national_projections', 'stg_census_controls', 'raw_iamc'
] %}

with given as (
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
        unnest(from_json(given.findings, '[{"check_name": "text", "severity": "text", "text": "text"}]')) as note
    from given
    inner join {{ ref('input_files') }} as files on given.file_id = files.file_id
),

numbered as (
    select
        note.check_name,
        note.severity,
        format('{}: {}', file_name, note.text) as detail,
        row_number() over (like_notes order by file_name, note.text) as place,
        count(*) over like_notes as like_count
    from notes
    window like_notes as (partition by note.check_name, note.severity)
)

select
    check_name,
    severity,
    detail || if(like_count > 3, format(' There are {} more like it.', like_count - 1), '') as detail
from numbered
where like_count <= 3 or place = 1
