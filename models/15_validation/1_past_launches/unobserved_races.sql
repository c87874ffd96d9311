select distinct
    launches.launch_year,
    launches.launch_year + horizons.horizon as year,
    counties.county_fips
from {{ ref('launches') }} as launches
cross join unnest({{ tested_horizons() }}) as horizons (horizon)
inner join {{ ref('history_years') }} as years
    on years.has_estimated_races and years.year - launches.launch_year in (0, horizons.horizon)
inner join {{ ref('published_counties') }} as counties on years.state_fips = counties.state_fips
