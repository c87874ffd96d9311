-- The stored macro marts.projections_in(in_year): the people of every cell in any year.
--
--     population = the straight line between the published years on either side + the correction for what-ifs
--
-- The correction makes a what-if's people count in full from their own year, which a straight line does not.
-- It takes no cell below zero.
-- One row for each method, scenario and cell. A scenario that does not reach in_year has no rows.

-- The cells of the published years on either side of in_year, each with its `weight` on the line.
with weighted_cells as (
    {{ rows_around_year(published('projections'), 'in_year') }}
),

interpolated as (
    select
        method,
        scenario,
        county_fips,
        race,
        sex,
        age_start,
        any_value(age_group) as age_group,
        sum(weight * population) as population
    from weighted_cells
    group by method, scenario, county_fips, race, sex, age_start
),

-- A cell has at most one correction, so this sum changes no figure. DuckDB runs the join below faster with it.
corrections as (
    select
        method,
        scenario,
        county_fips,
        race,
        sex,
        age_start,
        sum(population) as population
    from {{ published('corrections_in') }}(in_year)
    group by method, scenario, county_fips, race, sex, age_start
)

select
    method,
    scenario,
    in_year::int as year,
    county_fips,
    race,
    sex,
    age_start,
    interpolated.age_group,
    -- Most cells have no correction. A negative one takes a cell no lower than zero.
    interpolated.population + greatest(coalesce(corrections.population, 0), -interpolated.population) as population
from interpolated
left join corrections using (method, scenario, county_fips, race, sex, age_start)
