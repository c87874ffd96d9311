-- The household population of past years, with each county, sex and age counted as the launch's source would count it.
-- This removes only the part of each break in series that belongs to an age. A model that follows a cohort must also
-- apply break_cohort_factors, for the people whom the new source counts in another race.
-- One row for each basis_id, observed year and cell. A year with no later break has no factor, and is unchanged.
-- A factor is the new source's count over the old source's, for all races together, multiplied over the later breaks.

{{ config(materialized='step_view') }}

select
    people.basis_id,
    people.year,
    people.cell_id,
    people.population * coalesce(factors.factor, 1) as population
from {{ ref('household_population') }} as people
left join {{ ref_or_empty('break_age_factors') }} as factors
    on
        people.basis_id = factors.basis_id
        and people.cell_id = factors.cell_id
        and people.year between factors.first_year and factors.last_year
