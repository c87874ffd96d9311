select
    year,
    county_fips,
    age_start,
    sum(population) as population
from {{ ref('count_year_cells') }}
semi join {{ ref('household_rows') }} using (year)
group by all
