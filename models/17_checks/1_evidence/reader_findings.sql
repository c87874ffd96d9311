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

-- Files that have the same finding share one `gist`, or a publisher's file for each state would say it fifty times.
-- A note on a publisher's file may open with a count, which differs by file and is left out of the gist.
with_gists as (
    select
        file_name,
        is_own_file,
        finding.check_name,
        finding.severity,
        finding.text,
        if(finding.check_name = 'publisher_file', regexp_replace(finding.text, '^[\d,]+ ', ''), finding.text) as gist,
        file_name = min(file_name) over (partition by finding.check_name, finding.severity, gist) as is_first_file
    from file_findings
)

-- The finding is given in the words of the first file by name. concat_ws leaves out the sentence on the other files if
-- there are none.
select
    check_name,
    severity,
    concat_ws(
        ' ',
        format('{}: {}', min(file_name), arg_min(text, file_name)),
        format(
            if(count(distinct text) > 1, 'The same applies, with different counts, to {}.', 'The same applies to {}.'),
            {{ first_few('if(is_first_file, null, file_name)', 'file') }}
        )
    ) as detail,
    bool_or(is_own_file) as is_in_own_file
from with_gists
group by check_name, severity, gist

union all

-- The files that no reader above read. The folder population/ is exempt, since SEER's files are read elsewhere.
select
    'file_unused' as check_name,
    'info' as severity,
    format(
        '{}/: This build did not read {}, because none of its methods or settings needs {}.',
        folder, {{ first_few('file_name', 'file', most=10) }}, {{ agreeing('count(*)', 'that file', 'those files') }}
    ) as detail,
    bool_or(is_own_file) as is_in_own_file
from files
anti join files_read on files.file_id = files_read.file_id
where folder != 'population'
group by folder
