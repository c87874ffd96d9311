-- The past household population of each county and race, from which the ensemble takes its trends in racial shares.
-- One row for each version of the history (basis_id), year, county and race.
--
--   observed_population  The household population as its source counted it.
--   population           The same people, restated to remove later breaks in series.
--   share                The race's share of the sum of the county's restated races, or 0 in an empty county.
--   county_factor        The factor that restates the county's total, for ensemble_past_totals. It is null if no break
--                        in series follows the year.

with observed as (
    select
        household_population.basis_id,
        household_population.year,
        cells.county_id,
        cells.county_race_id,
        sum(household_population.population) as observed_population
    from {{ ref('household_population') }} as household_population
    semi join {{ ref('ensemble_launches') }} using (basis_id)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
),

-- A factor is about the new source's count over the old source's, multiplied over the breaks in series after `year`.
-- race_factor is for the county and race. The macro scales the people by it, or leaves them as they are if it is null.
restated as (
    select
        observed.*,
        breaks.county_factor,
        {{ restated('observed.observed_population', 'breaks.race_factor') }} as population
    from observed
    left join {{ ref_or_empty('break_county_factors') }} as breaks using (basis_id, year, county_race_id)
)

select
    basis_id,
    year,
    county_id,
    county_race_id,
    observed_population,
    county_factor,
    population,
    coalesce(population / nullif(sum(population) over (partition by basis_id, year, county_id), 0), 0) as share
from restated
