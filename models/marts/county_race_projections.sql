{{ config(meta={'is_large': true}) }}

with races as (
    select distinct
        county_race_id,
        county_fips,
        race
    from {{ stored('cells') }}
),

labelled as (
    select * from {{ stored('scenario_county_races') }}
    inner join races using (county_race_id)
),

people as (
    {{ with_inherited('labelled', stored) }}
),

with_wholes as (
    select
        * exclude (county_race_id),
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
