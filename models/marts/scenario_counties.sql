select distinct
    treated.scenario,
    treated.county_fips,
    if(
        treated.source_scenario in (select years.scenario from {{ ref('scenario_years') }} as years),
        'controlled', 'adjusted'
    ) as treatment
from {{ ref('treated_counties') }} as treated
anti join {{ if_needed('shared_total_counties', 'scenario text, county_fips text') }} as shared
    on treated.source_scenario = shared.scenario and treated.county_fips = shared.county_fips
anti join {{ assumed_scenarios() }} as assumed on treated.source_scenario = assumed.scenario
order by all
