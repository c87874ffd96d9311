-- Every name of a scenario, a measure or an area, with where it comes from, so that name_problems can compare them all.
-- A built-in scenario is listed under its label too, since pages show the label and people then ask for it.
-- One row for each name and file. Of two names that clash, the user is asked to change that of later `precedence`.

with files as (
    select * from {{ ref('input_files') }}
),

settings as (
    select * from {{ ref('settings') }}
),

controls as (
    select distinct
        control_rows.scenario,
        control_rows.file_path,
        control_rows.is_national,
        files.layout
    from {{ ref('control_rows') }} as control_rows
    inner join files on control_rows.file_path = files.file_path
),

built_in as (
    select
        'scenario' as kind,
        unnest(['uncontrolled', 'Past trends']) as name,
        'the built-in scenario with no controls' as origin

    union all

    select
        'scenario',
        unnest([variants.scenario, variants.label]),
        'a scenario that --variants adds'
    from {{ ref('variants') }} as variants
    cross join settings
    where settings.variants

    union all

    select
        'scenario',
        pathways.label,
        format('the label of {} in {}', controls.scenario, controls.file_path)
    from controls
    inner join {{ ref('pathways') }} as pathways on controls.scenario = pathways.scenario
    where controls.layout = 'iamc'

    union all

    select
        'measure',
        unnest(measures),
        'a measure that --measures adds'
    from settings
),

-- These tables know the line of each row.
lines as (
    select
        'scenario' as kind,
        scenario as name,
        file_id,
        source_line
    from {{ ref_or_empty('stg_assumptions') }}

    union all

    select
        'scenario',
        scenario,
        file_id,
        source_line
    from {{ ref_or_empty('stg_adjustments') }}

    union all

    select
        'measure',
        measure,
        file_id,
        source_line
    from {{ ref_or_empty('stg_measures') }}
),

in_files as (
    select
        'scenario' as kind,
        scenario as name,
        'controls' as source,
        file_path as origin,
        is_national as is_publishers
    from controls

    union all

    select
        lines.kind,
        lines.name,
        files.folder,
        arg_min(lines.source_line, (length(lines.source_line), lines.source_line)),  -- line 9 comes before line 10
        false
    from lines
    inner join files using (file_id)
    group by lines.kind, lines.name, files.folder, file_id

    union all

    -- A base projection that has only its file's name claims to be no scenario.
    select distinct
        'scenario',
        bases.scenario,
        files.folder,
        files.file_path,
        false
    from {{ ref_or_empty('stg_base_projection') }} as bases
    inner join files using (file_id)
    where bases.scenario != split_part(parse_filename(files.file_path), '.', 1)

    union all

    select distinct
        'area',
        areas.area_name,
        files.folder,
        files.file_path,
        not areas.is_own
    from {{ ref('stg_areas') }} as areas
    inner join files using (file_id)
)

select
    kind,
    name,
    'built in' as source,
    origin,
    0 as precedence
from built_in

union all

select
    kind,
    name,
    source,
    origin,
    case
        when is_publishers then 1
        when source in ('adjustments', 'base_projection') then 4
        when source = 'assumptions' then 3
        else 2
    end as precedence
from in_files
