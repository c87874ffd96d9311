with timeline as (
    select * from {{ ref('timeline') }}
),

in_use as (
    select
        given.year,
        unnest(given.file_ids) as file_id
    from {{ ref('given_death_rates') }} as given
    semi join timeline using (launch_year)
),

unused as (
    select
        file_id,
        year,
        'death' as event
    from {{ ref('stg_deaths') }}
    anti join in_use using (file_id, year)

    union all

    select
        file_id,
        year,
        'birth'
    from {{ ref_or_empty('stg_fertility') }}
)

select
    'later_rates_unused' as check_name,
    if(max(unused.year) >= year(current_date), 'warning', 'info') as severity,
    format(
        '{}: its {} rates of {}{} come after the launch, and are not followed. {}',
        files.file_name, unused.event, min(unused.year),
        if(max(unused.year) > min(unused.year), ' to ' || max(unused.year), ''),
        if(
            unused.event = 'birth',
            'To set future fertility, use assumptions/.',
            'A table is followed if it reaches the present, unless a publisher''s projection is there too.'
        )
    ) as detail,
    bool_or(files.is_own_file) as is_in_own_file
from unused
inner join timeline on unused.year > timeline.launch_year
inner join {{ ref('input_files') }} as files on unused.file_id = files.file_id
group by files.file_name, unused.event
