select distinct
    separate.scenario,
    separate.county_fips,
    if(
        separate.source_scenario in (select years.scenario from {{ ref('scenario_years') }} as years),
        'controlled', 'adjusted'
    ) as treatment
from {{ ref('separate_counties') }} as separate
anti join {{ if_needed('shared_total_counties', 'scenario text, county_fips text') }} as shared
    on separate.source_scenario = shared.scenario and separate.county_fips = shared.county_fips
anti join {{ assumed_scenarios() }} as assumed on separate.source_scenario = assumed.scenario
order by all
