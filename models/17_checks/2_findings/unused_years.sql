-- Warns that some states have later years of history than the others. A build can launch only from a year that every
-- state has, so those states' newest figures go unused. The timeline's `last_year` is the latest such year.
-- One row, or none. It concerns each state that has later years.

-- The sentence names this many states.
{% set most_named = 5 %}

with states as (
    select distinct
        state_fips,
        state_name
    from {{ ref('published_counties') }}
),

-- One row for each state and year of the history.
state_years as (
    select * from {{ ref('history_years') }}
    inner join states using (state_fips)
)

select
    'unused_years' as check_name,
    'warning' as severity,
    format(
        'Not every state has {} to {}, so {} cannot launch from there. To use those years, build with --states.',
        min(year), max(year), array_to_string(list_sort(list(distinct state_name))[:{{ most_named }}], ', ')
        || if(count(distinct state_name) > {{ most_named }}, ' and others', '')
    ) as detail,
    list(distinct {{ concern(area='state_fips') }}) as concerns
from state_years
where year > (select timeline.last_year from {{ ref('timeline') }} as timeline)
having count(*) > 0
