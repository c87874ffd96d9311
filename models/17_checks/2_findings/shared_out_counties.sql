-- Notes that some counties' early history is estimated. For the years before a county was split, its people are divided
-- among its successors by their shares when they were first observed. `shared_out_until` is the last such year.
-- One row, or none. It concerns each such county, with that year as the value.

select
    'shared_out_counties' as check_name,
    'info' as severity,
    format(
        'The early population history of {} is estimated, because county borders changed. The people of each earlier '
        || 'county were divided among today''s counties. The column shared_out_until of marts.counties has the last '
        || 'estimated year.',
        {{ largest_counties('labels') }}
    ) as detail,
    list(distinct {{ concern(area='county_fips', value='shared_out_until') }}) as concerns
from {{ ref('published_counties') }} as counties
inner join {{ ref('place_labels') }} as labels on counties.county_fips = labels.area
where shared_out_until is not null
having count(*) > 0
