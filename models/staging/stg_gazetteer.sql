select
    county_fips,
    name as county_name,
    aland_sqmi as land_area_sq_mi
from {{ ref('raw_gazetteer') }}
-- With two vintages, the file whose name sorts last speaks for a county.
qualify file_id = max(file_id) over (partition by county_fips)
