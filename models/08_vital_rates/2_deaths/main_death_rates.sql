-- The main launch's death schedule for both sexes together, which is all that many later models need of the schedule.
-- One row for each year and age group. `rate` is deaths a year for each person.
-- `local_weight` is how much of a county's difference from the schedule is left in that year, from 1 toward 0.
-- A county's death rate = rate * death_multiple ** local_weight, with the death_multiple of vital_scales.

{{ config(materialized='step_view') }}

select
    year,
    age_start,
    rate,
    local_weight
from {{ ref('death_schedule') }}
semi join {{ ref('timeline') }} using (launch_year)
where sex = 'All'
