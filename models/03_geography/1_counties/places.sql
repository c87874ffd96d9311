-- The counties of every place, with each county also listed as a place of its own. A model joins it to give figures for
-- counties, states, areas and the nation at once.
-- One row for each place and each of its counties. `level` is the kind of place, and `area` is its code.

{{ config(materialized='step_view') }}

-- The states, the areas and the nation.
select
    level,
    area,
    county_fips
from {{ ref('county_groups') }}

union all

select
    'county' as level,
    county_fips as area,
    county_fips
from {{ ref('published_counties') }}
