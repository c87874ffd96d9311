-- Publishes the outlines of the counties, which the report needs for its maps.
-- One row, with a whole TopoJSON file as text, or no row if the inputs have no shapes. Of several files, the last wins.

select topojson from {{ ref('stg_shapes') }}
order by file_id desc
limit 1
