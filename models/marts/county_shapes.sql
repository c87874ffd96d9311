select topojson from {{ ref('stg_shapes') }}
order by file_id desc
limit 1
