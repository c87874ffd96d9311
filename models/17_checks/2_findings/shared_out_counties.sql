select
    'shared_out_counties' as check_name,
    'info' as severity,
    format(
        'The early years of {} counties are shared out from before a split; see counties.shared_out_until.', count(*)
    ) as detail,
    list(distinct {{ concern('county_fips', value='shared_out_until') }}) as concerns
from {{ ref('published_counties') }}
where shared_out_until is not null
having count(*) > 0
