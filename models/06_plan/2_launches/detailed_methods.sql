-- The methods whose results are published by cell: that is, by county, race, sex and age group.
-- One row for each such method. The views of a compact warehouse read this table, so a compact build keeps it there.

{{ kept_if_compact() }}

select method from {{ ref('method_plan') }}
where is_published and detail = 'cell'
