-- A county keeps its latest table, so a newer table for one state does not erase the others.
select
    bases.group_quarters_year,
    tables.cell_id,
    tables.population
from (select distinct group_quarters_year from {{ ref('launches') }}) as bases
inner join {{ ref('group_quarters_tables') }} as tables on bases.group_quarters_year >= tables.year
inner join {{ ref('cells') }} as cells on tables.cell_id = cells.cell_id
qualify tables.year = max(tables.year) over (partition by bases.group_quarters_year, cells.county_fips)
