-- The stored macro marts.corrections_in(in_year): what to add to the straight line between published years, so that a
-- what-if's people count in full from their own year. The other stored macros add it to the figures they interpolate.
-- One row for each method, what-if and cell that needs a correction. A published year has no rows.
--
-- marts.adjustments_in works out the corrections by single age. This macro sums them to cells, and applies one limit:
-- a cell cannot lose more people than the line gives it. If the correction is -1,000 and the line has 140 people, the
-- cell loses 140, and the corrections to its household population and households are cut to 14% as well.
--
-- The result has three corrections: to the `population`, to the household population (`in_households`), and to the
-- count of `households`.

{# A smaller correction than this, in people, is a rounding error, and is dropped. #}
{% set rounding_error = 1e-9 %}

with cell_corrections as (
    select
        method,
        scenario,
        county_fips,
        race,
        sex,
        age_start,
        sum(correction) as people,
        sum(correction_in_households) as household_population,
        sum(correction_of_households) as households
    from {{ published('adjustments_in') }}(in_year)
    group by method, scenario, county_fips, race, sex, age_start
    having abs(sum(correction)) + abs(sum(correction_in_households)) > {{ rounding_error }}
),

-- Published years are at most five years apart. This filter changes no result, but lets DuckDB skip the other years.
nearby_cells as (
    select * from {{ published('projections') }}
    where year between in_year - 4 and in_year + 4
),

-- Each correction beside its cell's people on the line: the published years on either side, each times its weight.
corrections_beside_line as (
    select
        method,
        scenario,
        county_fips,
        race,
        sex,
        age_start,
        cell_corrections.people,
        cell_corrections.household_population,
        cell_corrections.households,
        sum(weights.weight * nearby_cells.population) as people_on_line
    from nearby_cells
    inner join {{ published('year_weights') }}(in_year) as weights using (method, scenario, year)
    inner join cell_corrections using (method, scenario, county_fips, race, sex, age_start)
    group by
        method, scenario, county_fips, race, sex, age_start,
        cell_corrections.people, cell_corrections.household_population, cell_corrections.households
),

limited_corrections as (
    select
        *,
        case when people < 0 then least(people_on_line / -people, 1) else 1 end as share_applied
    from corrections_beside_line
)

select
    method,
    scenario,
    county_fips,
    race,
    sex,
    age_start,
    share_applied * people as population,
    share_applied * household_population as in_households,
    share_applied * households as households
from limited_corrections
