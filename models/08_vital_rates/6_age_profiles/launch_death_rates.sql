-- The nation's death rates of both sexes in the main launch year. They shape a county's ages where nothing else does.
-- One row for each age group. `rate` is deaths a year for each person.

{{ config(materialized='step_view') }}

select
    schedule.age_start,
    schedule.rate
from {{ ref('death_schedule') }} as schedule
semi join {{ ref('timeline') }} using (launch_year)
where schedule.year = schedule.launch_year and schedule.sex = 'All'
