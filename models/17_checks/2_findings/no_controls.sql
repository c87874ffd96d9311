-- Notes that the input files give no controls, which explains why no scenario follows an outside total such as an SSP.
-- control_areas has a row for each scenario and place that has a control, whether or not the control is applied.
-- One row, or none. It concerns the whole build.

select
    'no_controls' as check_name,
    'info' as severity,
    'The input files have no control totals, so no scenario is made to match an outside projection. To add such a '
    || 'scenario, put its totals in controls/.' as detail
where not exists (from {{ ref('control_areas') }})
