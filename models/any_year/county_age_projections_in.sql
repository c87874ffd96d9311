with ages as (
    {{ people_in('county_age_projections', 'county_fips, age_start', labels=['age_group'], bounds='') }}
)

{{ within_county('ages') }}
