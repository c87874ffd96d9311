-- A macro reads the database in use, so the hook makes that the warehouse.
{{ config(pre_hook="use warehouse") }}

select
    area as county_fips,
    population,
    lower_80,
    upper_80
from warehouse.marts.age_band_intervals(2032, 5, 17)
where level = 'county' and method = '{{ var("method") }}' and scenario = '{{ var("scenario") }}'
