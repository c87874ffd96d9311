select
    scenario,
    county_fips,
    if(source_scenario in (select scenario from {{ ref('scenario_years') }}), 'controlled', 'adjusted') as treatment
from {{ ref('treated_counties') }}
order by all
