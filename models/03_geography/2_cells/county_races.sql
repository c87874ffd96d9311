select
    county_race_id,
    county_id,
    state_race_id,
    county_fips,
    state_fips,
    race,
    list(share_of_births order by sex) as shares_of_births
from {{ ref('cells') }}
where age_start = 0
group by all
