with national as (
    select distinct
        measure,
        measured_on
    from {{ ref('measure_errors') }}
)

select
    'measure_level' as check_name,
    if(count(level_width) > 0, 'warning', 'info') as severity,
    format('{} has no local count for {}', measure, {{ one_and_others('label') }}) || case
        when is_states_count then ', so its state''s is shared by the rates. The ranges do not allow for that.'
        when count(level_width) = 0
            then ', so it is only as good as its rates are there. The ranges do not allow for that.'
        else format(
            '. Without one, 1 in 5 {} has been off by over {}%. {}',
            measured_on,
            array_to_string(list_sort(list_distinct([100 * min(level_width), 100 * max(level_width)]::int[])), ' to '),
            if(
                measured_on = 'states', 'The ranges allow for that, but counties may be worse.',
                'The ranges allow for that, by county size.'
            )
        )
    end || ' Put counts by county in measures/.' as detail,
    list({{ concern('county_fips', value='100 * level_width') }}) as concerns
from {{ measured_counties() }}
left join national using (measure)
where scale is not null and is_states_count is not false
group by measure, is_states_count, measured_on
