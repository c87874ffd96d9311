-- Describes each scenario in words, for marts.scenarios and the reports.
-- One row for each scenario, whether it was built or skipped. `skipped_because` is null if it was built.
-- `kind` is past_trends, ssp, national_series, county_control, control, assumptions or what_if.
-- A national_series is any national projection but a known SSP. A county_control is the user's own, and names at least
-- one county. A plain `control` names only states or the whole build.

-- A description quotes at most this many of the notes in a control's table.
{% set most_notes = 3 %}

with files as (
    select * from {{ ref('input_files') }}
),

-- control_notes has a row for each place that a scenario controls. If any of those controls is applied, only the
-- applied ones describe the scenario.
control_parts as (
    select
        notes.*,
        files.layout
    from {{ ref('control_notes') }} as notes
    inner join files on notes.file_path = files.file_path
    qualify notes.is_applied = bool_or(notes.is_applied) over (partition by notes.scenario)
),

controls as (
    select
        scenario,
        string_agg(distinct file_name, ', ' order by file_name) as source_files,
        bool_or(is_rebased) as is_rebased,
        bool_or(is_national) as is_national,
        -- IAMC is the layout in which the SSPs are distributed.
        bool_or(layout = 'iamc') as is_iamc,
        count(distinct county_fips) as county_count,
        any_value(base_scenario) as base_scenario,
        -- Null if any control is applied. Otherwise it is the reason of the first area.
        arg_min(reason_skipped, area) as skipped_because
    from control_parts
    group by scenario
),

-- What the user wrote in the `notes` column of a control's table.
users_notes as (
    select
        scenario,
        array_to_string(list(distinct notes order by notes)[:{{ most_notes }}], '; ') as notes
    from {{ ref('stg_control_tables') }}
    where notes is not null
    group by scenario
),

-- adjustment_rows has a what-if's input rows. reason_if_skipped is used below only if none of them applies.
what_ifs as (
    select
        given.scenario,
        min(given.base_scenario) as base_scenario,
        string_agg(distinct files.file_name, ', ' order by files.file_name) as source_files,
        coalesce(min(given.reason_skipped), 'its rows have no people') as reason_if_skipped
    from {{ ref_or_empty('adjustment_rows') }} as given
    inner join files on given.file_id = files.file_id
    group by given.scenario
),

past_trends_described as (
    select
        'uncontrolled' as scenario,
        'past_trends' as kind,
        'Past trends' as label,
        'A projection in which each county goes on changing much as it has, with no totals imposed.' as description,
        false as is_rebased
),

-- The seed `pathways` has the label and the outlook of each SSP.
controls_described as (
    select
        scenario,
        case
            when pathways.label is not null and controls.is_iamc then 'ssp'
            when controls.is_national then 'national_series'
            when controls.county_count > 0 then 'county_control'
            else 'control'
        end as kind,
        if(kind = 'ssp', pathways.label, scenario) as label,
        case
            when kind = 'ssp' then 'A national outlook with ' || pathways.outlook
            when controls.is_iamc then 'A national outlook, by age and sex'
            when kind = 'national_series' then 'A national projection by the Census Bureau, by age and sex'
            when kind = 'control' then 'A set of population totals that the projection is made to match'
            else
                'A set of population totals for ' || {{ count_of('controls.county_count', 'county', 'counties') }}
                || ', which the projection is made to match'
        end || case
            when controls.is_rebased then ', shifted to start from the last observed population.'
            when controls.is_national then ', as published.'
            else '.'
        end || coalesce(' Its notes say: ' || rtrim(users_notes.notes, '.') || '.', '') as description,
        controls.is_rebased,
        controls.base_scenario,
        controls.source_files,
        controls.skipped_because
    from controls
    left join {{ ref('pathways') }} as pathways using (scenario)
    left join users_notes using (scenario)
),

-- A scenario of assumptions already has a description, which lists its targets. A caution is added if one is missed.
assumptions_described as (
    select
        scenario,
        'assumptions' as kind,
        label,
        description || if(
            scenario in (select missed.scenario from {{ ref_or_empty('missed_targets') }} as missed),
            ' The projection does not meet all of these targets. The build''s warnings say which it misses.', ''
        ) as description,
        base_scenario,
        false as is_rebased,
        source_files,
        skipped_because
    from {{ ref_or_empty('assumed_scenarios') }}
),

-- Each phrase is null where its count is zero, and concat and concat_ws leave out whatever is null.
-- In what_if_sizes, the counts are people over all counties and years. Those `moving` have a destination, and those
-- `leaving` have none. A what-if is rebased if its base scenario is a rebased control.
what_ifs_described as (
    select
        what_ifs.scenario,
        'what_if' as kind,
        what_ifs.scenario as label,
        concat(
            'A what-if',
            ' with ' || nullif(concat_ws(
                ' and ',
                format('{:,} {} arriving', nullif(sizes.arriving, 0), if(sizes.arriving = 1, 'person', 'people')),
                format('{:,} {} leaving', nullif(sizes.leaving, 0), if(sizes.leaving = 1, 'person', 'people')),
                format(
                    '{:,} {} moving between counties', nullif(sizes.moving, 0), if(sizes.moving = 1, 'person', 'people')
                )
            ), ''),
            ' from ' || sizes.first_year || ' on (the total for all counties and years)',
            '. Its notes say: ' || rtrim(sizes.notes, '.'),
            '.'
        ) as description,
        coalesce(controls.is_rebased, false) as is_rebased,
        what_ifs.base_scenario,
        what_ifs.source_files,
        -- A what-if has no size if none of its rows applies.
        if(sizes.first_year is null, what_ifs.reason_if_skipped, null) as skipped_because
    from what_ifs
    left join {{ ref_or_empty('what_if_sizes') }} as sizes on what_ifs.scenario = sizes.scenario
    left join controls on what_ifs.base_scenario = controls.scenario
),

described as (
    select * from past_trends_described
    union all by name
    select * from controls_described
    union all by name
    select * from assumptions_described
    union all by name
    select * from what_ifs_described
)

select
    scenario,
    kind,
    label,
    description,
    is_rebased,
    source_files,
    skipped_because,
    base_scenario
from described
