with counties as not materialized (
    select * from {{ published('counties') }}
)

select
    'county' as level,
    county_fips as area,
    county_name || ', ' || state_name as area_name,
    county_fips
from counties

union all

select
    'state',
    state_fips,
    state_name,
    county_fips
from counties

union all

select
    'area',
    area_name as area,
    area_name,
    county_fips
from {{ published('areas') }}

union all

select
    'nation',
    'All',
    (
        select
            case
                when {{ is_nation('everywhere.state_fips') }} then 'United States'
                else format('All {:,} counties', count(*))
            end
        from counties as everywhere
    ),
    county_fips
from counties
