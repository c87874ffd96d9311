select * exclude (source_scenario) from {{ ref('separate_counties') }}
order by all
