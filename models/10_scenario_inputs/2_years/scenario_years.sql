-- The years for which each scenario is published. What-ifs are not listed, since they have their base scenario's years.
-- One row for each scenario and year.
--
--   is_regular  The year is the launch year or a multiple of five.
--   is_assumed  The scenario is a set of assumptions, and not a control or past trends.

with timeline as (
    select * from {{ ref('timeline') }}
),

-- One row for each scenario and area whose control fits the history.
applied_controls as (
    select * from {{ ref('control_areas') }}
    where reason_skipped is null
),

scenarios as (
    -- A scenario of controls ends with its shortest control, because no control is extrapolated.
    select
        scenario,
        min(last_year) as last_year,
        false as is_assumed
    from applied_controls
    group by scenario

    union all

    select
        'uncontrolled' as scenario,
        horizon_year as last_year,
        false as is_assumed
    from timeline

    union all

    select
        assumed.scenario,
        timeline.horizon_year as last_year,
        true as is_assumed
    from {{ ref_or_empty('assumed_scenarios') }} as assumed
    cross join timeline
    -- `skipped_because` says why a set of assumptions cannot be projected, and is null if it can.
    where assumed.skipped_because is null
),

candidate_years as (
    -- The launch year, and every multiple of five after it.
    select
        scenarios.scenario,
        unnest([launch_year] || generate_series(launch_year // 5 * 5 + 5, horizon_year, 5))::int as year
    from scenarios
    cross join timeline

    union

    -- A user's own control, unlike an SSP or a Census projection, is also published in each year that it gives.
    select
        scenario,
        year
    from {{ ref('control_rows') }}
    semi join applied_controls using (scenario, area)
    where not is_national
)

select
    scenario,
    years.year,
    years.year % 5 = 0 or years.year = timeline.launch_year as is_regular,
    scenarios.is_assumed
from candidate_years as years
inner join scenarios using (scenario)
inner join timeline on years.year between timeline.launch_year and least(scenarios.last_year, timeline.horizon_year)
