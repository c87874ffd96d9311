-- The counties where no count of their own sets a measure's level, and how far off the level may then be.
-- A county whose only counts are of years outside the history is told so, and not just asked for a count.

with given_in_vain as (
    select distinct
        unused.measure,
        codes.county_fips,
        true as has_unused_count
    from {{ ref('unused_counts') }} as unused
    inner join {{ counties_by_code() }} as codes on unused.area = codes.source_fips
    where unused.reason in ('after the launch', 'before the history')
),

national as (
    select distinct
        measure,
        measured_on
    from {{ ref('measure_errors') }}
)

select
    'measure_level' as check_name,
    if(count(level_width) > 0, 'warning', 'info') as severity,
    format(
        '{} has no {} count for {}', measure, if(has_unused_count, 'usable', 'local'), {{ one_and_others('label') }}
    ) || case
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
    end || if(
        has_unused_count,
        format(' Only a count of {} to {} can set the level.', timeline.first_year, timeline.launch_year),
        ' Put counts by county in measures/.'
    ) as detail,
    list({{ concern('county_fips', value='100 * level_width') }}) as concerns
from {{ measured_counties() }}
left join national using (measure)
left join given_in_vain using (measure, county_fips)
cross join {{ ref('timeline') }} as timeline
where scale is not null and is_states_count is not false
group by measure, is_states_count, measured_on, has_unused_count, timeline.first_year, timeline.launch_year
