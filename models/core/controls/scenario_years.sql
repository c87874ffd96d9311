with scenarios as (
    select
        scenario,
        min(last_year) as last_year
    from {{ ref('control_areas') }}
    where reason_skipped is null
    group by scenario

    union all

    select
        'uncontrolled',
        horizon_year
    from {{ ref('timeline') }}
)

-- A scenario ends with its controls: nothing is extrapolated.
select
    scenarios.scenario,
    years.year
from scenarios
inner join {{ ref('published_years') }} as years on scenarios.last_year >= years.year
