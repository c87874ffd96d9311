{{ config(materialized='step_view') }}

{% set shape = 'method text, scenario text, year int, cell_id int, population double' %}

select * from {{ ref('own_cells') }}
union all by name
select * from {{ if_needed('adj_cells', shape) }}
