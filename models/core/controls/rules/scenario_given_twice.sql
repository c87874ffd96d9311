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

select
    format(
        '{} and {} both give scenario "{}". Remove one, or rename the scenario.',
        areas.path,
        others.path,
        areas.scenario
    ) as problem
from areas
inner join areas as others on areas.scenario = others.scenario and areas.path < others.path
where areas.state_fips = others.state_fips or 'All' in (areas.state_fips, others.state_fips)
