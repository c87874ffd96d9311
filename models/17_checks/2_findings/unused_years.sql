-- Warns that some states have later years of history than the others. A build can launch only from a year that every
-- state has, so those states' newest figures go unused. The timeline's `last_year` is the latest such year.
-- One row, or none. It concerns each state that has later years.

-- history_years has a row for each state and year of the history.
select
    'unused_years' as check_name,
    'warning' as severity,
    format(
        'The population history for {} covers only some states: {}. The launch year must be a year that every state '
        || 'has, so those newer figures are not used. To use them, build only those states, with --states.',
        {{ span_of_years('min(year)', 'max(year)') }},
        {{ first_few('labels.place_name', 'state', worst_by='labels.launch_population', most=5) }}
    ) as detail,
    list(distinct {{ concern(area='state_fips') }}) as concerns
from {{ ref('history_years') }} as years
inner join {{ ref('place_labels') }} as labels on years.state_fips = labels.area
where year > (select timeline.last_year from {{ ref('timeline') }} as timeline)
having count(*) > 0
