select
    own.scenario,
    own.county_fips,
    if(own.source_scenario in (select years.scenario from {{ ref('scenario_years') }} as years), 'controlled', 'adjusted')
        as treatment
from {{ ref('local_counties') }} as own
order by all
