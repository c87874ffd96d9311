{{ config(materialized='step_view') }}

select
    households.basis_id,
    households.year,
    households.cell_id,
    households.population * coalesce(seams.factor, 1) as population
from {{ ref('household_population') }} as households
left join {{ ref_or_empty('break_age_factors') }} as seams
    on
        households.basis_id = seams.basis_id
        and households.cell_id = seams.cell_id
        and households.year between seams.first_year and seams.last_year
