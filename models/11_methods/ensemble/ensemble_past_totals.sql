-- The past household population of each county, from which the ensemble takes its trends in totals.
-- One row for each version of the history (basis_id), year and county.
--
-- `population` is restated: the macro scales the observed total by the county's factor for later breaks in series.
-- `observed_population` is a race's people as their source counted them, and `county_factor` is null with no break.
-- The factor is the same on the rows of all the county's races. A total is restated by its own jump at a break, so it
-- need not equal the sum of the restated races.

select
    basis_id,
    year,
    county_id,
    {{ restated('sum(observed_population)', 'any_value(county_factor)') }} as population
from {{ ref('ensemble_past_races') }}
group by basis_id, year, county_id
