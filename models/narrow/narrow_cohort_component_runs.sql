-- The copy of cohort_component_runs that gives marts.zone_projections the names of its runs.
-- One row for each run of the method cohort_component, which says whether its fertility, mortality and migration are
-- low, average or high.
-- Only a compact warehouse has this table. Its large marts are views, which reach it through the macro `stored`.

select
    run_id,
    fertility,
    mortality,
    migration
from {{ ref('cohort_component_runs') }}
