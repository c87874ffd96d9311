{{ config(meta={'is_large': true}) }}

with people as (
    {{ every_county_race() }}
),

with_wholes as (
    select
        *,
        sum(population) over (partition by method, scenario, year, county_fips) as whole
    from people
),

bounded as (
    {{ with_bounds('with_wholes', stored('widths'), 'county_race', part='race', whole='whole') }}
)

select
    method,
    scenario,
    year,
    county_fips,
    race,
    population,
    population / nullif(whole, 0) as share,
    lower_80,
    upper_80,
    case when lower_80 is not null then is_extrapolated end as is_interval_extrapolated
from bounded
