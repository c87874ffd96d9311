-- The counties of every place larger than a county. A model joins it to sum counties to states, areas and the nation at
-- once. One row for each such place and each of its counties.
-- `level` is state, nation or area. `area` is the state's code, 'All' for the whole build, or the area's name.

-- The two unnests run side by side, so each county gets one row for its state and one for the nation.
select
    unnest(['state', 'nation']) as level,
    unnest([state_fips, 'All']) as area,
    county_fips
from {{ ref('published_counties') }}

union

-- An area is skipped if the history lacks any part of it.
select
    'area' as level,
    area_name as area,
    county_fips
from {{ ref('area_members') }}
where reason_skipped is null
