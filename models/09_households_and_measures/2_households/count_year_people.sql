-- The people of each year that has a count of households, so that a count can be compared with its people.
-- One row for each such year, county and age group. `population` includes the people in group quarters.

select
    year,
    county_fips,
    age_start,
    sum(population) as population
from {{ ref('count_year_cells') }}
-- count_year_cells also has the years in which only a measure was counted. This drops those.
semi join {{ ref('household_rows') }} using (year)
group by all
