-- Lists every name of a scenario, a measure or an area, so that name_problems can refuse two that are nearly the same.
-- One row for each name and the file that gives it, and one for each built-in name.
--
--   kind        What is named: scenario, measure or area.
--   source      The input folder that the name comes from, or `built in`.
--   origin      For messages: the file, with the line if that is known. For a built-in name, what the name stands for.
--   precedence  Of two names that clash, the user is asked to change the one with the higher number.
--               It is 0 for a built-in name, 1 for a publisher's, and 2 to 4 for the user's own.

with files as (
    select * from {{ ref('input_files') }}
),

settings as (
    select * from {{ ref('settings') }}
),

control_scenarios as (
    select distinct
        control_rows.scenario,
        control_rows.file_path,
        control_rows.is_national,
        files.layout
    from {{ ref('control_rows') }} as control_rows
    inner join files on control_rows.file_path = files.file_path
),

-- A built-in scenario is listed under its label too, since pages show the label and people then ask for it.
built_in_names as (
    select
        'scenario' as kind,
        unnest(['uncontrolled', 'Past trends']) as name,
        'the built-in scenario with no controls' as origin

    union all

    select
        'scenario' as kind,
        unnest([variants.scenario, variants.label]) as name,
        'a scenario that --variants adds' as origin
    from {{ ref('variants') }} as variants
    cross join settings
    where settings.variants

    union all

    -- The seed `pathways` has the labels of the SSPs, and `iamc` is the layout of the SSP database.
    select
        'scenario' as kind,
        pathways.label as name,
        format('the label of {} in {}', control_scenarios.scenario, control_scenarios.file_path) as origin
    from control_scenarios
    inner join {{ ref('pathways') }} as pathways on control_scenarios.scenario = pathways.scenario
    where control_scenarios.layout = 'iamc'

    union all

    select
        'measure' as kind,
        unnest(measures) as name,
        'a measure that --measures adds' as origin
    from settings
),

-- These three inputs record the line of each row, so a message can point to a name's first line.
names_on_lines as (
    select
        'scenario' as kind,
        scenario as name,
        file_id,
        source_line
    from {{ ref_or_empty('stg_assumptions') }}

    union all

    select
        'scenario' as kind,
        scenario as name,
        file_id,
        source_line
    from {{ ref_or_empty('stg_adjustments') }}

    union all

    select
        'measure' as kind,
        measure as name,
        file_id,
        source_line
    from {{ ref_or_empty('stg_measures') }}
),

names_in_files as (
    select
        'scenario' as kind,
        scenario as name,
        'controls' as source,
        file_path as origin,
        is_national as is_from_publisher
    from control_scenarios

    union all

    select
        lines.kind,
        lines.name,
        files.folder as source,
        -- source_line is text, so it is sorted by length first, which puts line 9 before line 10.
        arg_min(lines.source_line, (length(lines.source_line), lines.source_line)) as origin,
        false as is_from_publisher
    from names_on_lines as lines
    inner join files using (file_id)
    group by lines.kind, lines.name, files.folder, file_id

    union all

    -- A base projection is the user's own projection of counties, which growth_share starts from. If its file names no
    -- scenario, the reader fills in the file's name, and that is not listed.
    select distinct
        'scenario' as kind,
        bases.scenario as name,
        files.folder as source,
        files.file_path as origin,
        false as is_from_publisher
    from {{ ref_or_empty('stg_base_projection') }} as bases
    inner join files using (file_id)
    where bases.scenario != split_part(parse_filename(files.file_path), '.', 1)

    union all

    select distinct
        'area' as kind,
        areas.area_name as name,
        files.folder as source,
        files.file_path as origin,
        -- `is_own` marks an area that the user named.
        not areas.is_own as is_from_publisher
    from {{ ref('stg_areas') }} as areas
    inner join files using (file_id)
)

select
    kind,
    name,
    'built in' as source,
    origin,
    0 as precedence
from built_in_names

union all

select
    kind,
    name,
    source,
    origin,
    case
        when is_from_publisher then 1
        when source in ('adjustments', 'base_projection') then 4
        when source = 'assumptions' then 3
        else 2
    end as precedence
from names_in_files
