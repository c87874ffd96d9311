-- A rule: it catches a county's control that wants people in a group where a method projects nobody.
-- Raking only multiplies, so it cannot meet such a control.
-- Each row is the message for one such control, method and year. A message may be repeated.

{{ config(materialized='ephemeral') }}

-- county_rakes splits a county's control into one row for each control of the state or the nation that overlaps it.
-- Each has the whole control's figure, `county_total`, and its own people after raking, `raked`.
-- `description` names the control's place and group, such as "for county 20045, Female, ages 20-24".
select
    format(
        '{}: scenario "{}" has {:,} people in {} {}, where {} has 0. Use broader groups, or an adjustment.',
        controls.file_path, rakes.scenario, rakes.county_total::bigint, rakes.year, controls.description, rakes.method
    ) as problem
from {{ ref('county_rakes') }} as rakes
inner join {{ ref('control_groups') }} as controls on rakes.county_control_id = controls.control_id
qualify
    rakes.county_total > 0
    and sum(rakes.raked) over (partition by rakes.method, rakes.year, controls.control_id) = 0
