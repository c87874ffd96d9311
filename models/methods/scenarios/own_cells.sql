{{ config(materialized='step_view') }}

{% set shape = 'method text, scenario text, year int, cell_id int, population double' %}

select * from {{ if_needed('controlled_cells', shape) }}
union all by name
select * from {{ if_needed('as_cells', shape) }}
