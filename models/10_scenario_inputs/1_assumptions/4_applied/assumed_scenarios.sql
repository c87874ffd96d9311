-- Lists the scenarios of assumptions, and states each one's targets in words for its published description.
-- One row for each such scenario, including one that is skipped.
--
--   source_files     The user's files that define the scenario. It is null for a standard scenario of --variants.
--   is_closed        Whether nobody moves in the scenario.
--   sets_fertility   Whether the scenario has a target for fertility that is applied.
--   skipped_because  Null, unless every one of the scenario's figures is skipped.

-- These keep a description short. A longer series gives only its two ends, and further series are only counted.
{% set most_targets_listed = 4 %}
{% set most_series_listed = 8 %}

with places as (
    select distinct
        unnest([county_fips, state_fips]) as area,
        unnest([county_name || ', ' || state_name, state_name]) as name
    from {{ ref('published_counties') }}
),

-- A target reads like "1.4 children per woman by 2035". The whole build has no name, so its in_place is empty.
targets as (
    select
        given.*,
        replace(replace(given.assumption, 'total_fertility_rate', 'fertility'), '_', ' ') as assumption_in_words,
        coalesce(' in ' || places.name, '') as in_place,
        case
            when given.value is null then format('its average of {} to {}', given.first_year, given.last_year)
            when given.assumption = 'total_fertility_rate' then format('{:g} children per woman', given.value)
            when given.assumption = 'life_expectancy' then format('{:g} years', given.value)
            else format('{:,} people a year', given.value::bigint)
        end || if(given.year = timeline.launch_year, ' at once', ' by ' || given.year) as target_in_words
    from {{ ref('assumptions') }} as given
    cross join {{ ref('timeline') }} as timeline
    left join places using (area)
    where given.assumption is not null  -- A row with no assumption only names a scenario.
),

-- A series is one place's targets for one assumption. It reads like "fertility in Ohio reaches ..., then ...".
series as (
    select
        scenario,
        level_rank,
        list(target_in_words order by year) as in_order,
        assumption_in_words || in_place || ' reaches ' || if(
            len(in_order) > {{ most_targets_listed }},
            format('{}, then {} more targets, and finally {}', in_order[1], len(in_order) - 2, in_order[-1]),
            array_to_string(in_order, ', then ')
        ) as series_in_words
    from targets
    group by scenario, level_rank, assumption_in_words, in_place
),

-- The widest places come first.
summaries as (
    select
        scenario,
        list(series_in_words order by level_rank desc, series_in_words asc) as all_series,
        array_to_string(all_series[:{{ most_series_listed }}], '; ') || if(
            count(*) > {{ most_series_listed }},
            '; and targets are set for '
            || {{ count_of('count(*) - ' ~ most_series_listed, 'more figure', 'more figures') }},
            ''
        ) as targets_in_words
    from series
    group by scenario
),

-- Only a standard scenario comes with a label and a description.
scenarios as (
    select
        scenario,
        any_value(given.label) as standard_label,
        any_value(given.description) as standard_description,
        any_value(summaries.targets_in_words) as targets_in_words,
        string_agg(distinct given.notes, '; ' order by given.notes) filter (where given.reason_skipped is null)
            as users_notes,
        string_agg(distinct files.file_name, ', ' order by files.file_name) as source_files,
        coalesce(bool_or(given.is_closed), false) as is_closed,
        coalesce(bool_or(given.assumption = 'total_fertility_rate' and given.reason_skipped is null), false)
            as sets_fertility,
        if(bool_and(given.reason_skipped is not null), min(given.reason_skipped), null) as skipped_because
    from {{ ref('assumption_rows') }} as given
    left join summaries using (scenario)
    left join {{ ref('input_files') }} as files using (file_id)
    group by scenario
)

select
    scenario,
    coalesce(standard_label, scenario) as label,
    -- `||` gives null if the scenario has no targets or no notes, and concat then leaves that clause out.
    coalesce(standard_description, concat(
        'A projection of births, deaths and migration', ', in which ' || targets_in_words, '. Where no target is set, ',
        'fertility stays constant, death rates decrease slowly, and each state''s net migration stays at its average ',
        'of the last ten observed years.',
        ' Its notes say: ' || rtrim(users_notes, '.') || '.'
    )) as description,
    source_files,
    is_closed,
    sets_fertility,
    skipped_because
from scenarios
