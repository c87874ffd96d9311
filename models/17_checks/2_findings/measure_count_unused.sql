-- Tells the user that some counts of a measure are not used, with the reason and the remedy. A count is an observed
-- figure, such as a county's labor force, that the measure's rates should be scaled to meet.
-- unused_counts has a row for each measure, place and year whose count is not used, with the `reason`.
-- One row for each measure and reason, with harmless cases apart. It concerns the place of each count, or the whole
-- build if the measure is unknown ('no rates', 'spare column') or the county is ('unknown county').
-- The check_name is measure_counted, which is the released name of every finding on counts.

-- An unused count is harmless, and only a note, where nothing is lost:
--   - Its place is outside the build, or is a state whose counties all have their own counts.
--   - It is in a spare column, such as `unemployed` beside `labor_force` in a file, when only labor_force has rates.
--   - Its year does not serve, but the main launch uses another count of that measure and place (`has_other_count`).
with unused as (
    select
        unused_counts.*,
        coalesce(labels.place_name, if(length(area) = 2, 'state ', 'county ') || area) as place_name,
        reason in ('other state', 'counties counted', 'spare column')
        or (reason in ('after the launch', 'before the history') and has_other_count) as is_harmless
    from {{ ref('unused_counts') }} as unused_counts
    left join {{ ref('place_labels') }} as labels using (area)
)

select
    'measure_counted' as check_name,
    if(is_harmless, 'info', 'warning') as severity,
    format(
        '{}: The {} {} from {} for {} {} not used, because ',
        parse_filename(first(source_line order by {{ first_in_file() }})),
        measure, {{ agreeing('count(*)', 'count') }}, {{ first_few('year', 'year') }},
        {{ first_few('place_name', 'place', worst_by='counted', most=2) }}, {{ agreeing('count(*)', 'is', 'are') }}
    ) || case reason
        when 'no rates'
            then format('the measure has no rates. Put its rates in measures/, or add --measures {}.', measure)
        when 'spare column' then 'no rates are given for a measure with that column''s name.'
        when 'unknown county' then 'the population history has no such county. Correct or remove those rows.'
        when 'other state' then 'this build does not include that part of the country.'
        when 'counties counted' then 'every county there has a count of its own.'
        when 'nobody predicted' then 'the rates predict nobody there, which leaves nothing to scale. Check the rates.'
        when 'after the launch' then format('the projection starts in {}.', launch_year)
        when 'before the history' then format('the population history starts in {}.', first_year)
    end || case
        when reason not in ('after the launch', 'before the history') then ''
        when is_harmless then ' A count from another year is used instead.'
        else format(' Give a count from a year between {} and {}.', first_year, launch_year)
    end as detail,
    true as is_in_own_file,
    list(distinct {{ concern(area='area') }})
    filter (where reason not in ('no rates', 'unknown county', 'spare column')) as concerns
from unused
-- The timeline's `first_year` is the first year of the history.
cross join {{ ref('timeline') }}
group by measure, reason, is_harmless, first_year, launch_year
