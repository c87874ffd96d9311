-- The findings that arise while the input files are read: what a reader left out, assumed or converted, and which files
-- the build has no use for. A reader is a Python model that loads one kind of input file, and words its own findings.
-- One row for each finding, with like findings of several files combined, and one for each folder with unused files.
-- The rows have the shape of the models in 2_findings, and concern the whole build.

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

-- One row for each file that a reader read. The file's first row has its `findings`, as a JSON list that may be empty.
-- The macro is_needed leaves out the readers that this build skips.
-- `findings` is null on a file's other rows.
files_read as (
    {% for reader in readers if is_needed(reader) %}
        select
            file_id,
            findings
        from {{ ref(reader) }}
        where findings is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- One row for each file and finding.
file_findings as (
    select
        files.file_name,
        files.is_own_file,
        unnest(from_json(files_read.findings, '[{"check_name": "text", "severity": "text", "text": "text"}]'))
            as finding
    from files_read
    inner join files on files_read.file_id = files.file_id
),

-- Combines the files that have the same finding, or a publisher's file for each state would say it fifty times.
-- The text is that of the first file by name, and `other_names` lists the rest.
combined as (
    select
        finding.check_name,
        finding.severity,
        bool_or(is_own_file) as is_in_own_file,
        min(file_name) as first_name,
        arg_min(finding.text, file_name) as first_text,
        list_sort(list(file_name))[2:] as other_names
    from file_findings
    group by
        finding.check_name,
        finding.severity,
        -- A note on a publisher's file may open with a count, which differs by file and is ignored here.
        if(finding.check_name = 'publisher_file', regexp_replace(finding.text, '^[\d,]+ ', ''), finding.text)
)

select
    check_name,
    severity,
    format('{}: {}', first_name, first_text)
    || if(len(other_names) > 0, format(' Likewise {}.', array_to_string(other_names, ', ')), '') as detail,
    is_in_own_file
from combined

union all

-- The files that no reader above read. The folder population/ is exempt, since SEER's files are read elsewhere.
select
    'file_unused' as check_name,
    'info' as severity,
    format('{}/: this build has no use for {}.', folder, string_agg(file_name, ', ' order by file_name)) as detail,
    bool_or(is_own_file) as is_in_own_file
from files
anti join files_read on files.file_id = files_read.file_id
where folder != 'population'
group by folder
