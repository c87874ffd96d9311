select * exclude (source_scenario) from {{ ref('treated_counties') }}
order by all
