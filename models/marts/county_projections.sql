{{ config(meta={'is_large': true}) }}

with summaries as (
    {{ area_summaries('county') }}
)

select
    summaries.* exclude (area),
    summaries.area as county_fips,
    counties.county_name,
    counties.state_fips,
    counties.state_name
from summaries
inner join {{ stored('launch_counties') }} as counties on summaries.area = counties.county_fips
order by summaries.area, summaries.method, summaries.scenario, summaries.year
