select
    'measure_missing' as check_name,
    'warning' as severity,
    format(
        '{} has no rates for {}, so it has no rows there, nor in any sum that includes it. Add some.',
        measure, {{ one_and_others('label') }}
    ) as detail,
    true as is_in_own_file,
    list({{ concern('county_fips') }}) as concerns
from {{ measured_counties() }}
where scale is null
group by measure
