-- The factors that restate a cell's earlier years for the part of each break in series that belongs to an age.
-- A source that finds more students finds them at student ages every year, so this part does not follow a cohort.
-- One row for each basis_id, cell and break.
--
-- `factor` applies to the years from `first_year` to `last_year`, which run from the previous break (or 0) to the year
-- before this one. Those years lie before this break and all later ones, so `factor` is the product over all of them.
-- One break's `age_factor` is the new source's count over the old source's, for all races of the county, sex and age.
--
-- For example, with age factors of 1.1 in 2010 and 1.2 in 2020, the years 2010 to 2019 have the factor 1.2, and the
-- years up to 2009 have 1.1 * 1.2 = 1.32. The years from 2020 have no row, and need no restating.

select
    basis_id,
    cell_id,
    lead(break_year, 1, 0) over latest_first as first_year,
    break_year - 1 as last_year,
    product(age_factor) over latest_first as factor
from {{ ref('break_household_cells') }}
window latest_first as (partition by basis_id, cell_id order by break_year desc)
