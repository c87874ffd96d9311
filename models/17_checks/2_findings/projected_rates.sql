-- Notes that the method cohort_component starts from projected birth or death rates, because the input files have no
-- observed rates in the decade to its launch. Its starting rates are then someone else's forecast.
-- vital_years lists the files and years whose rates each launch uses: the observed years of the decade before it, or
-- else the nearest projected year (`is_projected`).
-- One row for each such launch year and `event` (births or deaths). It concerns cohort_component.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

select
    'projected_rates' as check_name,
    'info' as severity,
    format(
        'cohort_component has no observed rates of {} by {}, so it uses the projected ones of {} in {}.',
        years.event, years.launch_year, min(years.year), {{ one_and_others('files.file_name') }}
    ) as detail,
    [{{ concern(method="'cohort_component'") }}] as concerns
from {{ ref('vital_years') }} as years
semi join {{ ref('cohort_component_launches') }} using (launch_year)
inner join {{ ref('input_files') }} as files using (file_id)
where years.is_projected
group by years.event, years.launch_year
