with wanted as (
    select
        method,
        scenario,
        county_fips,
        race,
        sex,
        age_start,
        sum(correction) as people,
        sum(correction_in_households) as in_households,
        sum(correction_of_households) as households
    from {{ published('adjustments_in') }}(in_year)
    group by method, scenario, county_fips, race, sex, age_start
    having abs(sum(correction)) + abs(sum(correction_in_households)) > 1e-9
),

-- A cell cannot lose more people than it has.
limited as (
    select
        method,
        scenario,
        county_fips,
        race,
        sex,
        age_start,
        wanted.people,
        wanted.in_households,
        wanted.households,
        case when wanted.people < 0 then least(sum(weight * population) / -wanted.people, 1) else 1 end as share
    from {{ weighted('projections') }}
    inner join wanted using (method, scenario, county_fips, race, sex, age_start)
    group by method, scenario, county_fips, race, sex, age_start, wanted.people, wanted.in_households, wanted.households
)

select
    method,
    scenario,
    county_fips,
    race,
    sex,
    age_start,
    share * people as population,
    share * in_households as in_households,
    share * households as households
from limited
