with timeline as (
    select * from {{ ref('timeline') }}
),

applied as (
    select * from {{ ref('control_areas') }}
    where reason_skipped is null
),

-- A scenario ends with its controls: nothing is extrapolated.
scenarios as (
    select
        scenario,
        min(last_year) as last_year,
        false as is_assumed
    from applied
    group by scenario

    union all

    select
        'uncontrolled',
        horizon_year,
        false
    from timeline

    union all

    select
        assumed.scenario,
        timeline.horizon_year,
        true
    from {{ ref_or_empty('assumed_scenarios') }} as assumed
    cross join timeline
    where assumed.skipped_because is null
),

years as (
    select
        scenarios.scenario,
        unnest([launch_year] || generate_series(launch_year // 5 * 5 + 5, horizon_year, 5))::int as year
    from scenarios
    cross join timeline

    union

    -- A user's own figures are published in their own years too.
    select
        scenario,
        year
    from {{ ref('control_rows') }}
    semi join applied using (scenario, area)
    where not is_national
)

select
    scenario,
    years.year,
    years.year % 5 = 0 or years.year = timeline.launch_year as is_regular,
    scenarios.is_assumed
from years
inner join scenarios using (scenario)
inner join timeline on years.year between timeline.launch_year and least(scenarios.last_year, timeline.horizon_year)
