-- Warns that a projection does not meet a target that the user stated, and says why and what to change.
-- One row for each scenario, assumption and reason. Its sentence quotes the first period that misses.
-- It concerns each place that misses, with the result in that place's first such period as the value.

-- The first miss of each place. missed_targets has a row for each period, from `from_year` to `year`, whose `result`
-- misses the stated `figure`. The macro figure_in_words gives a figure with its unit.
-- Both are in children per woman, years of life, or net migrants a year. `result` is null if too few people are left
-- to give a rate, and arg_min_null keeps such a null where arg_min would skip it.
with places as (
    select
        scenario,
        assumption,
        reason,
        area,
        min(from_year) as from_year,
        arg_min_null(result, year) as first_result,
        arg_min(
            format(
                '{}: "{}" is to have {} of {} for {} from {} to {}, but has {}.',
                parse_filename(source_line), scenario, assumption, {{ figure_in_words('assumption', 'figure') }},
                place_name, from_year, year, coalesce({{ figure_in_words('assumption', 'result') }}, 'none')
            ),
            year
        ) as example,
        -- The built-in scenarios of --variants come from no file.
        bool_or(source_line != '--variants') as is_in_own_file
    from {{ ref('missed_targets') }}
    group by scenario, assumption, reason, area
)

select
    'target_missed' as check_name,
    'warning' as severity,
    -- "Narrower rows" are the assumptions for narrower places, such as a county within the target's state.
    arg_min(example, (from_year, area)) || case reason
        when 'narrower rows set all of its counties'
            then
                ' Narrower rows set all of its counties, and they win. Give them figures that agree in the same '
                || 'years, or remove the wider figure.'
        when 'narrower rows'
            then
                ' Narrower rows win, and the other counties do not make up the difference. Bring the figures '
                || 'closer, or give the narrower places the same columns as the wider one.'
        when 'too few people' then ' Too few people are left there. Assume a smaller loss, or name a wider place.'
        when 'shifting population'
            then ' Its people shift between counties whose death rates differ. Give those counties their own figures.'
        -- The last reason is 'unobserved years', for a target that is an average of past years.
        else ' Some of its counties were not observed in the years of that average. Give a number instead.'
    end || case count(*)
        when 1 then ''
        when 2 then ' 1 more place misses its target too.'
        else format(' {} more places miss their targets too.', count(*) - 1)
    end as detail,
    bool_or(is_in_own_file) as is_in_own_file,
    list({{ concern(area='area', scenario='scenario', from_year='from_year', value='first_result') }} order by area)
        as concerns
from places
group by scenario, assumption, reason
