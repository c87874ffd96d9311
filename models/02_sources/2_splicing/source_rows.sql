{{ config(materialized='step_view') }}

select * from {{ ref('stg_seer') }}
union all by name
select * exclude (findings, problem) from {{ ref('stg_census_estimates') }}
union all by name
select * exclude (findings, problem) from {{ ref('stg_population_tables') }}
