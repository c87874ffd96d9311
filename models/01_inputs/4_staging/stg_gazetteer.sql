select
    county_fips,
    name as county_name,
    aland_sqmi as land_area_sq_mi
from {{ ref('raw_gazetteer') }}
-- The newest vintage speaks for a county. A file of none is taken for the user's own, and so for newer still.
qualify row_number() over (partition by county_fips order by vintage desc nulls first, file_id desc) = 1
