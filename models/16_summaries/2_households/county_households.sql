-- Each county's projected households, and the household population that lives in them.
-- One row for each method, scenario, year and county.
-- A county with no count of households has no headship rates, and so no rows.

-- The input holds a county's 18 age groups as a list. The macro gives each group a row.
with ages as (
    {{ one_row_for_each_age(ref('scenario_county_ages')) }}
),

-- The macro takes out the people in group quarters, which leaves `in_households` (at least 0), and multiplies those by
-- the year's headship rate. That is the county's rate in the year of its count, less 0.16% of it a year for up to 20
-- years. The macro is given `ref` so that it can read the people whom what-ifs add to group quarters.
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
