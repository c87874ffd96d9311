-- The stored macro marts.age_structure_projections_in(in_year): the five broad age groups of the method age_trees, in
-- any year. Their people lie on a straight line between the years published on either side.
-- One row for each scenario, county and broad age group. `share` is the group's share of its county.
-- The groups are 0-19, 20-29, 30-54, 55-69 and 70+, and `age_start` is the first age of each.

-- The method steps by decades, so it cannot use marts.year_weights. This gives its own two nearest years a `weight`:
-- 2033 is 0.7 of 2030 and 0.3 of 2040. A scenario that does not reach in_year has no rows.
with decade_weights as (
    {{ weigh_years(published('age_structure_projections'), 'scenario', 'in_year') }}
),

interpolated as (
    select
        scenario,
        in_year::int as year,
        county_fips,
        age_start,
        age_group,
        sum(weight * population) as population
    from {{ published('age_structure_projections') }}
    inner join decade_weights using (scenario, year)
    group by scenario, county_fips, age_start, age_group
)

select
    scenario,
    year,
    county_fips,
    age_start,
    age_group,
    population / nullif(sum(population) over (partition by scenario, year, county_fips), 0) as share,
    population
from interpolated
