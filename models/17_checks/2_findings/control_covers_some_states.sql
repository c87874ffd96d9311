with states as (
    select distinct state_fips from {{ ref('published_counties') }}
),

covered as (
    select
        scenario,
        min(file_name) as file_name,
        bool_or(is_own_file) as is_own_file,
        list(area) as areas
    from {{ ref('control_notes') }}
    where is_applied and length(area) = 2
    group by scenario
)

select
    'control_covers_some_states' as check_name,
    'warning' as severity,
    format(
        '{}: {} covers {} state(s); the others follow past trends under its name. '
        || 'Add rows for the other states, or leave them out with --states.',
        file_name, string_agg(distinct scenario, ', ' order by scenario), len(areas)
    ) as detail,
    bool_or(is_own_file) as is_in_own_file,
    list({{ concern('state_fips', scenario='scenario') }}) as concerns
from covered
inner join states on not list_contains(covered.areas, states.state_fips)
group by file_name, len(areas)
