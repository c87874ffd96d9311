-- The observed population that every method starts from: all the files spliced together, on today's counties.
-- It includes group quarters, and is not restated, so it keeps any breaks in series.
-- One row for each cell and each observed year of its state. A cell that no file lists has a population of zero.

{{ kept_if_compact() }}

with cells as not materialized (
    select * from {{ ref('cells') }}
),

-- The files' rows, with the people of each county that has since split divided among its successors, by their shares of
-- each cell when they were first observed. Each row is on the borders of its own `year`.
on_todays_borders as (
    {{ on_todays_counties(ref('spliced_rows'), borders_year_column='year') }}
),

-- Under --keep-races, a file that lacks races has rows of the race 'All', which match no cell in the join below.
-- The same people come in from estimated_races instead.
with_estimated_races as (
    select * from on_todays_borders

    union all by name

    select
        estimated.year,
        cells.county_fips,
        cells.race,
        cells.sex,
        cells.age_start,
        estimated.population
    from {{ ref_or_empty('estimated_races') }} as estimated
    inner join cells using (cell_id)
),

-- Sums the rows into a list of the 18 age groups, which makes the sum and the join much smaller than a row for each.
age_lists as (
    select
        year,
        county_fips,
        race,
        sex,
        [
            {% for age in range(0, 90, 5) %}
                sum(if(age_start = {{ age }}, population, 0)){{ ',' if not loop.last }}
            {% endfor %}
        ] as people_by_age
    from with_estimated_races
    group by all
),

-- Joins each list to its cell of ages 0-4, and unpacks it over that cell and the 17 that follow it in cell_id.
-- A missing list becomes 18 zeros.
every_cell as (
    select
        years.year,
        cells.cell_id + unnest(range(18))::int as cell_id,
        unnest(list_resize(coalesce(age_lists.people_by_age, []), 18, 0)) as population
    from cells
    inner join {{ ref('history_years') }} as years using (state_fips)
    left join age_lists using (year, county_fips, race, sex)
    where cells.age_start = 0
)

select
    year,
    cell_id,
    population
from every_cell
order by cell_id, year
