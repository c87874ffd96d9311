-- A rule: it catches a county's control that wants people in a group where a method projects nobody.
-- Raking only multiplies, so it cannot meet such a control.
-- At most one row, with the `problem` of the largest such control.

{{ config(materialized='ephemeral') }}

-- county_rakes splits a county's control into one row for each control of the state or the nation that overlaps it.
-- Each has the whole control's figure, `county_total`, and its own people after raking, `raked`.
-- `description` names the control's place and group, such as "for Ford County, Kansas (20057), Female, ages 20-24".
with problems as (
    select
        controls.control_id,
        rakes.year,
        rakes.county_total,
        format(
            '{}: in {}, scenario "{}" has a control total of {} {}. The {} method projects nobody in that group, so '
            || 'there is nobody to scale up to the total. Use broader groups in the file, or add these people with a '
            || 'what-if in adjustments/.',
            controls.file_path, rakes.year, rakes.scenario, {{ count_of('rakes.county_total', 'person', 'people') }},
            controls.description, rakes.method
        ) as problem
    from {{ ref('county_rakes') }} as rakes
    inner join {{ ref('control_groups') }} as controls on rakes.county_control_id = controls.control_id
    qualify
        rakes.county_total > 0
        and sum(rakes.raked) over (partition by rakes.method, rakes.year, controls.control_id) = 0
)

{{ worst_problem(problems='problems', worst_first='county_total desc, year', counted='control_id', noun='group') }}
