-- One row for each scenario, built or skipped, with its kind, its label and its description in words.

with files as (
    select * from {{ ref('input_files') }}
),

-- A control of which some part is applied is told by that part.
parts as (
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
        bool_or(layout = 'iamc') as is_iamc,
        count(distinct county_fips) as county_count,
        arg_min(reason_skipped, area) as skipped_because
    from parts
    group by scenario
),

remarks as (
    select
        scenario,
        array_to_string(list(distinct notes order by notes)[:3], '; ') as notes
    from {{ ref('stg_control_tables') }}
    where notes is not null
    group by scenario
),

adjusted as (
    select
        given.scenario,
        min(given.base_scenario) as base_scenario,
        string_agg(distinct files.file_name, ', ' order by files.file_name) as source_files,
        coalesce(min(given.reason_skipped), 'its rows have no people') as reason_skipped
    from
        {{ ref_or_empty('adjustment_rows') }}
            as given
    inner join files on given.file_id = files.file_id
    group by given.scenario
)

select
    'uncontrolled' as scenario,
    'past_trends' as kind,
    'Past trends' as label,
    'The past carried forward, with no totals imposed.' as description,
    false as is_rebased

union all by name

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
        when kind = 'control' then 'A set of totals that the projection is made to meet'
        else format('A set of totals for {:,} of the counties, which they are made to meet', controls.county_count)
    end || case
        when controls.is_rebased then ', rebased to start from the latest estimates.'
        when controls.is_national then ', as published.'
        else '.'
    end || coalesce(' Its notes say: ' || rtrim(remarks.notes, '.') || '.', '') as description,
    controls.is_rebased,
    controls.source_files,
    controls.skipped_because
from controls
left join {{ ref('pathways') }} as pathways using (scenario)
left join remarks using (scenario)

union all by name

select
    scenario,
    'assumptions' as kind,
    label,
    description || if(
        scenario in (select missed.scenario from {{ ref_or_empty('missed_targets') }} as missed),
        ' Not every one of these figures is met: the build''s warnings say which.', ''
    ) as description,
    false as is_rebased,
    source_files,
    skipped_because
from {{ ref_or_empty('assumed_scenarios') }}

union all by name

select
    adjusted.scenario,
    'what_if' as kind,
    adjusted.scenario as label,
    concat(
        'A what-if',
        ' with ' || nullif(concat_ws(
            ' and ',
            {% for count, verb in [
                ('arriving', 'arriving'), ('leaving', 'leaving'), ('moving', 'moving between counties')
            ] %}
                format(
                    '{:,} {} {{ verb }}', nullif(sizes.{{ count }}, 0), if(sizes.{{ count }} = 1, 'person', 'people')
                ){{ ',' if not loop.last }}
            {% endfor %}
        ), ''),
        ' from ' || sizes.first_year || ' on (the total for all counties)',
        '. Its notes say: ' || rtrim(sizes.notes, '.'),
        '.'
    ) as description,
    coalesce(controls.is_rebased, false) as is_rebased,
    adjusted.base_scenario,
    adjusted.source_files,
    if(sizes.first_year is null, adjusted.reason_skipped, null) as skipped_because
from adjusted
left join {{ ref_or_empty('what_if_sizes') }} as sizes on adjusted.scenario = sizes.scenario
left join controls on adjusted.base_scenario = controls.scenario
