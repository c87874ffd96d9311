-- A rule: catches two files that control the same scenario in the same area, or one for the nation (the area `All`)
-- and the other for a state. A county's control may be given along with its state's or the nation's.
-- At most one row, with the `problem` of the first such scenario.

with areas as (
    select distinct
        file_path,
        scenario,
        area,
        county_fips is null as is_state_or_nation
    from {{ ref('control_rows') }}
),

problems as (
    select
        areas.scenario,
        format(
            '{} and {} both give control totals for scenario "{}"{}. Remove the scenario from one of the two files, or '
            || 'rename it there.',
            areas.file_path,
            others.file_path,
            areas.scenario,
            if(areas.is_state_or_nation, '', ' in ' || {{ place_in_words('areas.area') }})
        ) as problem
    from areas
    inner join areas as others on areas.scenario = others.scenario and areas.file_path < others.file_path
    where
        areas.area = others.area
        or (areas.is_state_or_nation and others.is_state_or_nation and 'All' in (areas.area, others.area))
)

{{ worst_problem(problems='problems', worst_first='scenario', counted='scenario', noun='scenario') }}
