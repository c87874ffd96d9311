select
    'measure_counted' as check_name,
    if(is_far, 'warning', 'info') as severity,
    format('{} is tied to the count of {} in {}', measure, count_year, {{ one_and_others('label') }})
    || if(is_far, ', which is over twice what the rates give, or under half. Check both.', '.') as detail,
    true as is_in_own_file,
    list({{ concern('county_fips', value='scale') }}) as concerns
from (
    select
        *,
        scale not between 0.5 and 2 as is_far
    from {{ measured_counties() }}
) as judged
where count_year is not null
group by measure, count_year, is_far

union all

select
    'measure_counted',
    'warning',
    format('The counts of {} ', measure) || if(
        has_rates,
        format(
            'for {} are not used, since the history has no such county. Correct or remove those rows.',
            {{ one_and_others('area') }}
        ),
        format('are not used. Add --measures {}.', measure)
    ),
    true,
    null
from {{ ref('measure_rows') }}
where counted is not null and (is_unknown or not has_rates)
group by measure, has_rates
