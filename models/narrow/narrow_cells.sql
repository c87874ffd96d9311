-- The copy of the model `cells` that gives the large marts their labels, without the columns that only a build needs.
-- One row for each cell.
-- Only a compact warehouse has this table. Its large marts are views, which reach it through the macro `stored`.

select
    cell_id,
    state_cell_id,
    county_race_id,
    county_fips,
    race,
    sex,
    age_start,
    age_group
from {{ ref('cells') }}
