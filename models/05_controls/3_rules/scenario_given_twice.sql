-- A rule: catches two files that control the same scenario in the same area, or one for the nation (the area `All`)
-- and the other for a state. A county's control may stand beside its state's or the nation's.
-- One row, with a `problem`, for each pair of files, scenario and pair of areas that clash.

with areas as (
    select distinct
        file_path,
        scenario,
        area,
        county_fips is null as is_state_or_nation
    from {{ ref('control_rows') }}
)

-- for_area writes " for county 20001".
select
    format(
        '{} and {} both give scenario "{}"{}. Remove one, or rename the scenario.',
        areas.file_path,
        others.file_path,
        areas.scenario,
        if(areas.is_state_or_nation, '', {{ for_area('areas.area') }})
    ) as problem
from areas
inner join areas as others on areas.scenario = others.scenario and areas.file_path < others.file_path
where
    areas.area = others.area
    or (areas.is_state_or_nation and others.is_state_or_nation and 'All' in (areas.area, others.area))
