-- Tells the user which counties have no count of their own for a measure, and how far off the measure may then be.
-- A count is an observed figure, such as a county's labor force, that the rates are scaled to meet.
-- The sentence covers three cases. The county takes a share of its state's count; or it has no count, and the error of
-- the rates is unknown; or it has no count, and that error (`level_width`) is known.
-- `level_width` is the width by which unscaled rates missed in 1 of 5 places tested. Only built-in measures have it.
-- It is a warning if the counties have a level_width, which is 0 under a state's count, and otherwise a note.
-- One row for each measure and case, with the counties whose counts are unusable apart.
-- It concerns each such county, with its level_width in percent as the value.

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
        'The measure {} lacks a {} count in {}. ',
        measure, if(has_unused_count, 'usable', 'local'), {{ largest_counties('labels') }}
    ) || case
        when is_states_count
            then
                'The state''s count is divided among its counties as the rates predict. The 80% ranges do not allow '
                || 'for error in that division.'
        when count(level_width) = 0
            then 'The estimate rests on the rates alone, and the 80% ranges do not allow for error in those rates.'
        when measured_on = 'states'
            then format(
                'In tests, national rates alone were off by more than {:.0f}% in 1 of 5 states. The 80% ranges allow '
                || 'for that error, but counties may be further off.',
                100 * max(level_width)
            )
        when round(100 * min(level_width)) = round(100 * max(level_width))
            then format(
                'In tests, national rates alone were off by more than {:.0f}% in 1 of 5 counties of this size. The 80% '
                || 'ranges allow for that error.',
                100 * max(level_width)
            )
        else format(
            'In tests, national rates alone were off by more than {:.0f}% in 1 of 5 larger counties, and by more than '
            || '{:.0f}% in 1 of 5 smaller counties. The 80% ranges allow for that error.',
            100 * min(level_width), 100 * max(level_width)
        )
    end || if(
        has_unused_count,
        format(' Give a count from a year between {} and {}.', timeline.first_year, timeline.launch_year),
        ' To improve the estimate, put counts by county in measures/.'
    ) as detail,
    list({{ concern(area='county_fips', value='100 * level_width') }}) as concerns
-- The macro gives a row for each measure and county.
from {{ measured_counties() }}
left join error_sources using (measure)
left join counts_outside_history using (measure, county_fips)
inner join {{ ref('place_labels') }} as labels on county_fips = labels.area
cross join {{ ref('timeline') }} as timeline
-- `scale` is null for a county with no rates. `is_states_count` is false if the county has a count of its own, true if
-- it shares its state's count, and null if it has neither.
where scale is not null and is_states_count is not false
group by measure, is_states_count, measured_on, has_unused_count, timeline.first_year, timeline.launch_year
