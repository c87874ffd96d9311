with partial as (
    select
        scenario,
        min(file_name) as file_name,
        count(*) as state_count
    from {{ ref('control_notes') }}
    where is_applied and length(area) = 2
    group by scenario
    having count(*) < (select count(distinct counties.state_fips) from {{ ref('published_counties') }} as counties)
)

select
    'control_covers_some_states' as check_name,
    'warning' as severity,
    format(
        '{}: {} covers {} state(s); the others stay uncontrolled under its name.',
        file_name, string_agg(scenario, ', ' order by scenario), state_count
    ) as detail
from partial
group by file_name, state_count
