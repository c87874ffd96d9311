-- The totals of each control group as its file gives them, before they are interpolated or rebased.
-- A control group is the people of one scenario, area, race, sex and band of ages, and `control_id` is its number.
-- One row for each control group and year that its file gives.

select
    control_groups.control_id,
    control_rows.year,
    control_rows.population
from {{ ref('control_rows') }} as control_rows
inner join {{ ref('control_groups') }} as control_groups using (scenario, area, race, sex, age_start)
