-- Each county's projected households, and the household population that lives in them.
-- One row for each method, scenario, year and county.

-- The input holds a county's 18 age groups as a list. The macro gives each group a row.
with ages as (
    {{ one_row_for_each_age(ref('scenario_county_ages')) }}
),

-- The macro takes out the people in group quarters, which leaves `in_households`, and multiplies those by the year's
-- headship rate. It is given `ref` so that it can read the people whom what-ifs add to group quarters.
by_age as (
    {{ households_by_age('ages', ref('launch_headship'), ref) }}
)

select
    method,
    scenario,
    year,
    county_fips,
    sum(in_households) as household_population,
    sum(households) as households
from by_age
group by all
