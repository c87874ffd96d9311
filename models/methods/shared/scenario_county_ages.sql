select
    method,
    scenario,
    year,
    county_fips,
    age_start,
    sum(population) as population,
    sum(lower_80) as lower_80,
    sum(upper_80) as upper_80
from {{ ref('scenario_cells') }}
group by all
