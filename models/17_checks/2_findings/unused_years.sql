with states as (
    select distinct
        state_fips,
        state_name
    from {{ ref('published_counties') }}
),

years as (
    select * from {{ ref('history_years') }}
    inner join states using (state_fips)
)

select
    'unused_years' as check_name,
    'warning' as severity,
    format(
        'Not every state has {} to {}, so {} cannot launch from there. To use those years, build with --states.',
        min(year), max(year), array_to_string(list_sort(list(distinct state_name))[:5], ', ')
        || if(count(distinct state_name) > 5, ' and others', '')
    ) as detail,
    list(distinct {{ concern('state_fips') }}) as concerns
from years
where year > (select timeline.last_year from {{ ref('timeline') }} as timeline)
having count(*) > 0
