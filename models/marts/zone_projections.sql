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
from {{ stored('cc_zone_years') }} as populations
inner join {{ stored('cc_runs') }} as runs using (run_id)
inner join {{ stored('cc_cells') }} as cells using (cell_id)
