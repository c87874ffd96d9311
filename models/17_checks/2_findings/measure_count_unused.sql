-- Counts that set no level, with the reason and the remedy. One finding for each measure and reason.
-- It is only a note where nothing is lost: the place has another count or lies outside the build, or the
-- counts are a spare column beside those that are used.
-- They keep the check_name of the note on counts, under which they were released.

with unused as (
    select
        *,
        reason in ('other state', 'counties counted', 'spare column')
        or (reason in ('after the launch', 'before the history') and has_other_count) as is_harmless
    from {{ ref('unused_counts') }}
)

select
    'measure_counted' as check_name,
    if(is_harmless, 'info', 'warning') as severity,
    format(
        '{}: the {} {} of {} for {} {} not used, because ',
        parse_filename(arg_min(source_line, (length(source_line), source_line))), measure, if(count(*) = 1, 'count', 'counts'),
        {{ one_and_others('year') }}, {{ one_and_others('area') }}, if(count(*) = 1, 'is', 'are')
    ) || case reason
        when 'no rates' then format('the measure has no rates. Add --measures {}.', measure)
        when 'spare column' then 'that column''s measure has no rates.'
        when 'unknown county' then 'the history has no such county. Correct or remove those rows.'
        when 'other state' then 'this build lacks that state.'
        when 'counties counted' then 'every county of that state has a count of its own.'
        when 'nobody predicted' then 'the rates predict nobody there, so nothing can be scaled. Check the rates.'
        when 'after the launch' then format('the projection starts in {}.', launch_year)
        when 'before the history' then format('the history starts in {}.', first_year)
    end || case
        when reason not in ('after the launch', 'before the history') then ''
        when is_harmless then ' Another year''s count sets the level.'
        else format(' Give a count of a year from {} to {}.', first_year, launch_year)
    end as detail,
    true as is_in_own_file,
    list(distinct {{ concern('area') }}) filter (where reason not in ('no rates', 'unknown county', 'spare column'))
        as concerns
from unused
cross join {{ ref('timeline') }}
group by measure, reason, is_harmless, first_year, launch_year
