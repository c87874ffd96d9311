with controls as (
    select * from {{ ref('control_rows') }}
),

areas as (
    select distinct
        file_path,
        scenario,
        area,
        county_fips is null as is_wide
    from controls
)

select
    format(
        '{} and {} both give scenario "{}"{}. Remove one, or rename the scenario.',
        areas.file_path,
        others.file_path,
        areas.scenario,
        if(areas.is_wide, '', {{ for_area('areas.area') }})
    ) as problem
from areas
inner join areas as others on areas.scenario = others.scenario and areas.file_path < others.file_path
where areas.area = others.area or (areas.is_wide and others.is_wide and 'All' in (areas.area, others.area))
