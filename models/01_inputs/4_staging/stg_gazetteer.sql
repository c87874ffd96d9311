-- County names and land areas from the Census Bureau's Gazetteer files, of which a user may supply several editions.
-- One row for each county code that any of the files lists.

select
    county_fips,
    name as county_name,
    aland_sqmi as land_area_sq_mi
from {{ ref('raw_gazetteer') }}
-- `vintage` is the year of a file's edition, and the newest is used. A file with no vintage is taken to be the user's
-- own, and comes before all the others. In a tie, the file given last is used.
qualify row_number() over (partition by county_fips order by vintage desc nulls first, file_id desc) = 1
