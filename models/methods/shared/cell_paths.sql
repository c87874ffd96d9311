{{ config(materialized='view') }}

select * from {{ ref('hp_paths') }}
union all by name
select * from {{ ref('ll_paths') }}
union all by name
select * from {{ ref('ens_paths') }}
union all by name
select * from {{ ref('cc_paths') }}
