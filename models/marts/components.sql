{{ config(meta={'is_large': true}) }}

select
    * exclude (births, deaths, net_migration),
    births / years as births_a_year,
    deaths / years as deaths_a_year,
    net_migration / years as net_migration_a_year
from {{ stored('place_components') }}
