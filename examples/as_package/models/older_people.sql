{{ config(materialized='table') }}

select
    area as county_fips,
    population
from {{ ref('countycast', 'age_band_intervals') }}(2032, 62, 85)
where level = 'county' and method = 'ensemble' and scenario = 'uncontrolled'
