-- Notes that the method cohort_component starts from projected birth or death rates, because the input files have no
-- observed rates in the decade to its launch. Its starting rates are then someone else's forecast.
-- vital_years lists the files and years whose rates each launch uses: the observed years of the decade before it, or
-- else the nearest projected year (`is_projected`).
-- One row for each such launch year and `event` (births or deaths). It concerns cohort_component.

select
    'projected_rates' as check_name,
    'info' as severity,
    format(
        'The input files have no observed rates of {} for the decade up to {}. The cohort_component method starts '
        || 'instead from the projected rates for {} in {}.',
        years.event, years.launch_year, min(years.year), {{ first_few('files.file_name', 'file') }}
    ) as detail,
    [{{ concern(method="'cohort_component'") }}] as concerns
from {{ ref('vital_years') }} as years
semi join {{ ref('cohort_component_launches') }} using (launch_year)
inner join {{ ref('input_files') }} as files using (file_id)
where years.is_projected
group by years.event, years.launch_year
