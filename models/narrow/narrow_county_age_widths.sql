select * from {{ ref('county_age_widths') }}
