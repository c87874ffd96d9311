{{ config(materialized='view') }}

select * from {{ ref('hp_paths') }}
