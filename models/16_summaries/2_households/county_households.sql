with ages as (
    {{ one_row_for_each_age(ref('scenario_county_ages')) }}
),

by_age as (
    {{ households_by_age('ages', ref('launch_headship'), ref) }}
)

select
    method,
    scenario,
    year,
    county_fips,
    sum(in_households) as in_households,
    sum(households) as households
from by_age
group by all
