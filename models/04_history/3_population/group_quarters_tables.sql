-- Puts each table of group quarters on the history's cells. A row that has no race, or whose county has since split,
-- covers several cells, and is spread over them in proportion to their residents.
-- One row for each year that has a table, and each cell that the table covers.
--
-- `population` is the people in group quarters. `residents` is all the people that the history has in the cell, which
-- may be fewer, since the two come from different sources.

with table_rows as (
    select
        *,
        row_number() over () as row_id
    from {{ ref('group_quarters_rows') }}
),

table_years as (
    select distinct year from table_rows
),

-- The year of the history whose residents are used. It is the last observed year up to the table's year, so that a
-- backtest sees nothing later. A table that is older than the whole history takes the first observed year.
reference_years as (
    select
        table_years.year,
        years.state_fips,
        coalesce(max(years.year) filter (where years.year <= table_years.year), min(years.year)) as reference_year
    from table_years
    cross join {{ ref('history_years') }} as years
    group by all
),

-- Repeats each row for every cell that it covers.
covered_cells as (
    select
        table_rows.row_id,
        table_rows.year,
        table_rows.population,
        cells.cell_id,
        reference_years.reference_year
    from table_rows
    inner join {{ ref('county_successors') }} as successors on table_rows.county_fips = successors.source_fips
    inner join {{ ref('cells') }} as cells
        on
            successors.county_fips = cells.county_fips
            and table_rows.sex = cells.sex
            and table_rows.age_start = cells.age_start
            and table_rows.race in ('All', cells.race)
    inner join reference_years
        on table_rows.year = reference_years.year and cells.state_fips = reference_years.state_fips
),

-- A cell's share of a row is its share of the residents, or an equal share if none of the row's cells has residents.
spread as (
    select
        covered_cells.year,
        covered_cells.cell_id,
        history.population as residents,
        covered_cells.population * coalesce(
            history.population / nullif(sum(history.population) over one_row, 0), 1 / count(*) over one_row
        ) as population
    from {{ ref('history') }} as history
    inner join covered_cells on covered_cells.cell_id = history.cell_id and covered_cells.reference_year = history.year
    window one_row as (partition by covered_cells.row_id)
)

select
    year,
    cell_id,
    sum(population) as population,
    any_value(residents) as residents
from spread
group by all
