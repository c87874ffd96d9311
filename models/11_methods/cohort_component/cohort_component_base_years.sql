-- The household population that the cohort-component method starts from and learns from: at the launch, and five and
-- ten years before it.
-- One row for each launch and cell. The three counts are of the same age group in each year, and not of one cohort.

-- `to_year` is the launch year, under the name by which break_cohort_factors is keyed.
with observed as (
    select
        launches.basis_id,
        launches.launch_year as to_year,
        household_population.year,
        household_population.cell_id,
        household_population.population
    from {{ ref('restated_household_population') }} as household_population
    inner join {{ ref('cohort_component_launches') }} as launches
        on
            household_population.basis_id = launches.basis_id
            and launches.launch_year - household_population.year in (0, 5, 10)
),

-- The decade's cohort change is taken for migration, so it must not include a jump at a break in series.
-- The input is already restated for the jump in each age group. The macro also applies each cohort's factor for people
-- whom the source of `to_year` counts in another race than the source of `year` did. A cohort that crosses no break has
-- no factor, and stays as it is.
restated as (
    select
        to_year as launch_year,
        to_year - year as years_before,
        cell_id,
        {{ restated('observed.population', 'breaks.factor') }} as population
    from observed
    left join {{ ref_or_empty('break_cohort_factors') }} as breaks using (basis_id, year, to_year, cell_id)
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
-- A zone's counties stay together through every later step, so that summing them needs little memory.
order by restated.launch_year, cells.commuting_zone, restated.cell_id
