-- Notes that some counties' early history is estimated. For the years before a county was split, its people are divided
-- among its successors by their shares when they were first observed. `shared_out_until` is the last such year.
-- One row, or none. It concerns each such county, with that year as the value.

select
    'shared_out_counties' as check_name,
    'info' as severity,
    format(
        'The early years of {} counties are shared out from before a split; see counties.shared_out_until.', count(*)
    ) as detail,
    list(distinct {{ concern(area='county_fips', value='shared_out_until') }}) as concerns
from {{ ref('published_counties') }}
where shared_out_until is not null
having count(*) > 0
