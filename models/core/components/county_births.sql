select
    births.year,
    births.county_fips as source_fips,
    successors.county_fips,
    births.births
from {{ ref('stg_county_births') }} as births
inner join {{ ref('county_successors') }} as successors on births.county_fips = successors.source_fips
-- Of two vintages, the file whose name sorts last speaks for a year.
qualify births.file_id = max(births.file_id) over (partition by births.year, left(births.county_fips, 2))
