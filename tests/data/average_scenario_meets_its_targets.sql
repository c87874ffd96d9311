-- The cohort-component method is calibrated to national targets by age, sex and race. Under average fertility,
-- mortality and migration, its counties' household population plus group quarters must sum to each target.

with results as (
    select
        paths.launch_year,
        paths.year,
        cells.national_group_id,
        sum(paths.population) as population
    from ({{ cells_of(ref('cohort_component_projection')) }}) as paths
    inner join {{ ref('cohort_component_cells') }} as cells on paths.cell_id = cells.cell_id
    group by all
)

select *
from {{ ref('cohort_component_national_targets') }} as targets
inner join results using (launch_year, year, national_group_id)
-- A group with no households has nobody to scale.
where
    results.population > 0
    and {{ differs('results.population + targets.in_group_quarters', 'targets.population') }}
