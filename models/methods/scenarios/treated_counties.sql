with controlled as (
    select distinct
        scenario,
        county_fips
    from {{ ref('control_groups') }}
    where county_fips is not null
),

adjusted as (
    select
        scenario,
        county_fips
    from {{ if_needed('adjusted_counties', 'scenario text, county_fips text') }}
),

inherited as (
    select distinct
        runs.scenario,
        controlled.county_fips,
        runs.base_scenario as source_scenario
    from {{ ref('scenario_runs') }} as runs
    inner join controlled on runs.base_scenario = controlled.scenario
)

select * from inherited
anti join adjusted using (scenario, county_fips)
union all
select
    *,
    scenario as source_scenario
from adjusted
