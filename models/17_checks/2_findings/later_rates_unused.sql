-- Tells the user that a file has birth or death rates for years after the launch, which the projection does not follow.
-- It is a warning if those years reach the present, since the user then probably meant the rates as a projection.
-- Otherwise the rates are only observations that are later than the launch, and it is a note.
-- One row for each file and event (birth or death). It concerns the whole build.

with timeline as (
    select * from {{ ref('timeline') }}
),

-- The files and years whose death rates the main launch follows.
death_rates_in_use as (
    select
        given.year,
        unnest(given.file_ids) as file_id
    from {{ ref('given_death_rates') }} as given
    semi join timeline using (launch_year)
),

-- All other death rates, and all birth rates, since no birth rate after the launch is followed.
-- The last select keeps only the years after the launch.
unused as (
    select
        file_id,
        year,
        'death' as event
    from {{ ref('stg_deaths') }}
    anti join death_rates_in_use using (file_id, year)

    union all

    select
        file_id,
        year,
        'birth' as event
    from {{ ref_or_empty('stg_fertility') }}
)

select
    'later_rates_unused' as check_name,
    if(max(unused.year) >= year(current_date), 'warning', 'info') as severity,
    format(
        '{}: The {} rates for {} are not used, because they come after the launch year. {}',
        files.file_name, unused.event, {{ span_of_years('min(unused.year)', 'max(unused.year)') }},
        if(
            unused.event = 'birth',
            'To set future fertility, state a total_fertility_rate in assumptions/.',
            'Later death rates are used only if their table reaches the present year, and components/ has no '
            || 'publisher''s projection of death rates.'
        )
    ) as detail,
    bool_or(files.is_own_file) as is_in_own_file
from unused
inner join timeline on unused.year > timeline.launch_year
inner join {{ ref('input_files') }} as files on unused.file_id = files.file_id
group by files.file_name, unused.event
