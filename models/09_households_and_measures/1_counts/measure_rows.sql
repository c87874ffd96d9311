-- The rates and counts of measures/ and --measures, each under its measure's one name. It stops on a row that cannot
-- be used. `source_line` is the file and line.

{{ config(post_hook="{{ stop_on_problem() }}") }}

with given as (
    select * exclude (findings, problem) from {{ ref('stg_measures') }}
),

national as (
    select
        * exclude (source),
        measure as measure_key,
        '--measures' as source_line,
        'All' as area,
        'people' as rate_of
    from {{ ref('national_measure_rates') }}
),

-- The user's own rates for everywhere take the place of the nation's.
every_row as (
    select * from given
    union all by name
    select * from national
    where
        list_contains((select settings.measures from {{ ref('settings') }} as settings), measure)
        and measure not in (
            select given.measure_key from given
            where given.area = 'All' and given.rate is not null
        )
),

national_names as (
    select list(measure) as names from national
),

races as (
    select list(distinct race order by race) as names from {{ ref('state_cells') }}
),

codes as (
    select source_fips from {{ counties_by_code() }} as known
    union
    select 'All'
),

judged as (
    select
        every_row.* exclude (measure),
        list_contains(national_names.names, measure_key) as is_national,
        if(is_national, measure_key, first(every_row.measure) over (one_measure order by rate is null, source_line))
            as measure,
        count(rate) over one_measure > 0 as has_rates,
        area not in (select codes.source_fips from codes)
        and left(area, 2) in (select states.state_fips from {{ ref('selected_states') }} as states) as is_unknown
    from every_row
    cross join national_names
    window one_measure as (partition by measure_key)
)

select
    judged.* exclude (file_id, is_named_by_header),
    -- A publisher's table may have a column of counts for each of several measures, of which only some are wanted.
    not has_rates and coalesce(is_named_by_header, false) and bool_or(has_rates) over (partition by file_id)
        as is_spare_column,
    case
        when not has_rates and not is_national and not is_spare_column
            then format('{}: "{}" has counts but no rates. Add its rates, or correct the name.', source_line, measure)
        when is_unknown and rate is not null
            then format('{}: {} is no county of the history. Correct its code.', source_line, area)
        when rate_of != min(rate_of) over one_measure
            then format(
                '{}: "{}" has rates of {}, and others of {}. Give them one `of`, or two names.',
                source_line, measure, rate_of, min(rate_of) over one_measure
            )
        when races.names = ['All'] and race is not null
            then format('{}: has rates by race, but the history has none. Use --keep-races, or merge them.', source_line)
        when not list_contains(races.names, race)
            then format(
                '{}: race "{}" is not one of the history''s ({}). Write those.',
                source_line, race, array_to_string(races.names, ', ')
            )
        when rate_of = 'households' and not (
            select bool_or(files.folder = 'households') from {{ ref('input_files') }} as files
        ) then format('{}: has rates of households, but households/ has no count. Put one there.', source_line)
    end as problem
from judged
cross join races
window one_measure as (partition by measure)
order by source_line
