with controls as (
    select * from {{ ref('control_rows') }}
),

areas as (
    select distinct
        path,
        scenario,
        state_fips
    from controls
)

select format('{}: "{}" names the projection with no controls. Rename the scenario.', path, scenario) as problem
from areas
where lower(scenario) = 'uncontrolled'
