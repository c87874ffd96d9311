{{ config(materialized='view') }}

select * from {{ ref('controlled_cells') }}
union all by name
select * from {{ if_needed('adj_cells', 'method text, scenario text, year int, cell_id int, population double') }}
