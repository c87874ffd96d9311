select
    summaries.* exclude (level, area),
    counties.county_fips,
    counties.county_name,
    counties.state_fips,
    counties.state_name
from {{ ref('area_summaries') }} as summaries
inner join {{ ref('published_counties') }} as counties on summaries.area = counties.county_fips
order by counties.county_fips, summaries.method, summaries.scenario, summaries.year
