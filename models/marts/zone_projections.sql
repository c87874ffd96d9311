{{ config(meta={'is_large': true}) }}

select
    runs.fertility,
    runs.mortality,
    runs.migration,
    populations.year,
    cells.commuting_zone,
    cells.race,
    cells.sex,
    cells.age_start,
    populations.population
from {{ stored('cohort_component_zone_years') }} as populations
inner join {{ stored('cohort_component_runs') }} as runs using (run_id)
inner join {{ stored('cohort_component_cells') }} as cells using (cell_id)
