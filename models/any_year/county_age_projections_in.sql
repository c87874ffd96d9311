with ages as (
    {{ people_in('county_age_projections', 'county_fips, age_start', labels=['age_group'], bounds='') }}
)

select
    * exclude (is_extrapolated),
    is_extrapolated as is_interval_extrapolated
from ages
