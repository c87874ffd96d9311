{{ kept_if_compact() }}

with runs as (
    select * from {{ ref('scenario_runs') }}
),

controlled as (
    select distinct
        runs.method,
        scenario,
        control_groups.county_fips
    from {{ ref('control_groups') }} as control_groups
    inner join runs using (scenario)
    where control_groups.county_fips is not null

    union all

    select * from {{ if_needed('shared_total_counties', 'method text, scenario text, county_fips text') }}

    union all

    select
        runs.method,
        runs.scenario,
        counties.county_fips
    from {{ ref('published_counties') }} as counties
    cross join runs
    semi join {{ assumed_scenarios() }} as assumed on runs.scenario = assumed.scenario
),

adjusted as (
    select
        runs.method,
        scenario,
        counties.county_fips
    from {{ if_needed('adjusted_counties', 'scenario text, county_fips text') }} as counties
    inner join runs using (scenario)
),

inherited as (
    select
        runs.method,
        runs.scenario,
        controlled.county_fips,
        runs.base_scenario as source_scenario
    from controlled
    inner join runs on controlled.method = runs.method and controlled.scenario = runs.base_scenario
)

select * from inherited
anti join adjusted using (method, scenario, county_fips)
union all
select
    *,
    scenario as source_scenario
from adjusted
