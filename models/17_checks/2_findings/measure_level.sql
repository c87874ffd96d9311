-- Tells the user which counties have no count of their own for a measure, and how far off the measure may then be.
-- A count is an observed figure, such as a county's labor force, that the rates are scaled to meet.
-- The sentence covers three cases. The county takes a share of its state's count; or it has no count, and the error of
-- the rates is unknown; or it has no count, and that error (`level_width`) is known.
-- `level_width` is the width by which unscaled rates missed in 1 of 5 places tested. Only built-in measures have it.
-- It is a warning if the counties have a level_width, which is 0 under a state's count, and otherwise a note.
-- One row for each measure and case, with the counties whose counts are unusable apart.
-- It concerns each such county, with its level_width in percent as the value.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

-- The counties with a count from before the history or after the launch. The sentence says which years would serve.
-- The macro counties_by_code matches a county's old or new code, or a state's code, to its published counties.
with counts_outside_history as (
    select distinct
        unused.measure,
        codes.county_fips,
        true as has_unused_count
    from {{ ref('unused_counts') }} as unused
    inner join {{ counties_by_code() }} as codes on unused.area = codes.source_fips
    where unused.reason in ('after the launch', 'before the history')
),

-- Whether the error of a built-in measure's national rates was found by testing 'counties' or 'states'.
error_sources as (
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
            -- This is like "8 to 26", or a single figure if the smallest and largest errors are the same.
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
    list({{ concern(area='county_fips', value='100 * level_width') }}) as concerns
-- The macro gives a row for each measure and county, with the county's name as `label`.
from {{ measured_counties() }}
left join error_sources using (measure)
left join counts_outside_history using (measure, county_fips)
cross join {{ ref('timeline') }} as timeline
-- `scale` is null for a county with no rates. `is_states_count` is false if the county has a count of its own, true if
-- it shares its state's count, and null if it has neither.
where scale is not null and is_states_count is not false
group by measure, is_states_count, measured_on, has_unused_count, timeline.first_year, timeline.launch_year
