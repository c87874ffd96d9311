-- Warns that the Census Bureau's county births (reported_components) end before the main launch year. The method
-- cohort_component then rests on older births than it could.
-- One row, or none. It concerns cohort_component, with the last year of births as the value.

select
    'county_births_end_early' as check_name,
    'warning' as severity,
    format(
        'The county births in components/ end in {}, before the launch year, {}. The cohort_component method '
        || 'therefore sets each county''s birth rates from older births. Add the Census Bureau''s newer county totals '
        || '(co-est...-alldata.csv) to components/.',
        max(births.year), launches.launch_year
    ) as detail,
    [{{ concern(method="'cohort_component'", value='max(births.year)') }}] as concerns
from {{ ref('reported_components') }} as births
cross join {{ ref('cohort_component_launches') }} as launches
where launches.is_main
group by launches.launch_year
having max(births.year) < launches.launch_year
