with observed as (
    select
        launches.basis_id,
        launches.launch_year as to_year,
        households.year,
        households.cell_id,
        households.population
    from {{ ref('restated_household_population') }} as households
    inner join {{ ref('cohort_component_launches') }} as launches
        on households.basis_id = launches.basis_id and launches.launch_year - households.year in (0, 5, 10)
),

-- The decade's cohort change is taken for migration, so a seam's step must not be in it.
restated as (
    select
        to_year as launch_year,
        to_year - year as years_before,
        cell_id,
        {{ restated('observed.population', 'seams.factor') }} as population
    from observed
    left join {{ ref_or_empty('break_cohort_factors') }} as seams using (basis_id, year, to_year, cell_id)
)

select
    restated.launch_year,
    restated.cell_id,
    cells.commuting_zone,
    sum(restated.population) filter (where restated.years_before = 10) as ten_years_before,
    sum(restated.population) filter (where restated.years_before = 5) as five_years_before,
    sum(restated.population) filter (where restated.years_before = 0) as at_launch
from restated
inner join {{ ref('cohort_component_cells') }} as cells on restated.cell_id = cells.cell_id
group by all
-- A zone's counties stay together through every step, so that summing them needs little memory.
order by restated.launch_year, cells.commuting_zone, restated.cell_id
