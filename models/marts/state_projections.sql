with summaries as (
    {{ area_summaries('state') }}
),

states as (
    select distinct
        state_fips,
        state_name
    from {{ ref('published_counties') }}
)

select
    summaries.* exclude (area),
    states.state_fips,
    states.state_name
from summaries
inner join states on summaries.area = states.state_fips
order by states.state_fips, summaries.method, summaries.scenario, summaries.year
