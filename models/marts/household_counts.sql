select
    year,
    county_fips,
    all_ages as households,
    source
from {{ ref('counted_households') }}
where is_total
order by county_fips, year
