{{ config(materialized='step_view') }}

with parts as not materialized (
    select * from {{ ref('backtest_parts') }}
    where lower_80 is not null
),

bands (band, first_age, last_age) as (
    values ('5-19', 5, 19), ('20-64', 20, 64), ('65+', 65, 85)
),

in_bands as not materialized (
    select
        ages.* rename (projected as group_population, lower_80 as group_lower_80, upper_80 as group_upper_80),
        bands.band,
        ages.projected as people,
        1 as fraction,
        totals.projected as county_population,
        totals.lower_80 as county_lower_80,
        totals.upper_80 as county_upper_80
    from parts as ages
    inner join bands on try_cast(ages.part as int) between bands.first_age and bands.last_age
    inner join parts as totals using (method, launch_year, year, county_fips)
    where totals.level = 'county' and not ages.is_shared_out
),

members as (
    select * from {{ ref('places') }}
),

bounded as (
    {{ band_bounds('in_bands', 'members', 'method, launch_year, year, band') }}
),

observed as (
    select
        in_bands.method,
        in_bands.launch_year,
        in_bands.year,
        in_bands.band,
        members.level,
        members.area,
        sum(in_bands.actual) as actual
    from in_bands
    inner join members on in_bands.county_fips = members.county_fips
    group by all
)

select * rename (population as projected)
from bounded
inner join observed using (method, launch_year, year, band, level, area)
