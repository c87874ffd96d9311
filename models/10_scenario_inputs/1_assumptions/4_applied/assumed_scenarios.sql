-- One row for each scenario of assumptions, with its targets in words, and the reason if it is skipped.

with places as (
    select distinct
        unnest([county_fips, state_fips]) as area,
        unnest([county_name || ', ' || state_name, state_name]) as name
    from {{ ref('published_counties') }}
),

targets as (
    select
        given.*,
        coalesce(' in ' || places.name, '') as in_place,
        case
            when given.value is null then format('its average of {} to {}', given.first_year, given.last_year)
            when given.assumption = 'total_fertility_rate' then format('{:g} children per woman', given.value)
            when given.assumption = 'life_expectancy' then format('{:g} years', given.value)
            else format('{:,} people a year', given.value::bigint)
        end || if(given.year = timeline.launch_year, ' at once', ' by ' || given.year) as target
    from {{ ref('assumptions') }} as given
    cross join {{ ref('timeline') }} as timeline
    left join places using (area)
    where given.assumption is not null
),

series as (
    select
        scenario,
        level_rank,
        list(target order by year) as listed,
        replace(replace(assumption, 'total_fertility_rate', 'fertility'), '_', ' ') || in_place || ' reaches ' || if(
            len(listed) > 4,
            format('{} and, by {} steps between, {}', listed[1], len(listed) - 2, listed[-1]),
            array_to_string(listed, ', then ')
        ) as told
    from targets
    group by scenario, level_rank, assumption, in_place
),

told as (
    select
        scenario,
        array_to_string(list(told order by level_rank desc, told asc)[:8], '; ')
        || if(count(*) > 8, format('; and {} more figures are set for other places', count(*) - 8), '') as told
    from series
    group by scenario
)

select
    scenario,
    coalesce(any_value(given.label), scenario) as label,
    coalesce(any_value(given.description), concat(
        'A projection from births, deaths and moves', ', in which ' || any_value(told.told), '. Unless it is set, ',
        'fertility stays as it is, death rates fall slowly, and each state''s net migration stays at its average of ',
        'the last ten observed years.',
        ' Its notes say: ' || rtrim(
            string_agg(distinct given.notes, '; ' order by given.notes) filter (where given.reason_skipped is null), '.'
        ) || '.'
    )) as description,
    string_agg(distinct files.file_name, ', ' order by files.file_name) as source_files,
    coalesce(bool_or(given.is_closed), false) as is_closed,
    coalesce(bool_or(given.assumption = 'total_fertility_rate' and given.reason_skipped is null), false) as sets_fertility,
    if(bool_and(given.reason_skipped is not null), min(given.reason_skipped), null) as skipped_because
from {{ ref('assumption_rows') }} as given
left join told using (scenario)
left join {{ ref('input_files') }} as files using (file_id)
group by scenario
