-- Chooses the *baseline*, and gives its total population. The baseline is the one scenario that the method growth_share
-- divides among counties step by step. Every other scenario reuses the baseline's county shares.
-- One row for each year of the baseline, and none if the method is not run.
-- If the user asked for a baseline that does not apply, there is one row with a `problem`, which stops the build.

{{ config(post_hook="{{ stop_on_problem() }}") }}

-- The input has past trends and the scenarios whose controls are all for states or the nation, in the regular years.
-- The blend is raked to each scenario's controls, so its sums are the controls, whatever detail they were given in.
with scenario_totals as (
    select
        scenario,
        year,
        sum(population) as population
    from {{ ref('growth_share_blend_totals') }}
    where scenario != 'uncontrolled'
    group by all
),

-- Scenarios are ranked by their total in their last year. Of five, the third has a ranks_from_middle of 0, and the
-- smallest and the largest both have 2.
candidates as (
    select
        scenario,
        max(year) as last_year,
        abs(row_number() over (order by arg_max(population, year), scenario) - (count(*) over () + 1) / 2)
            as ranks_from_middle
    from scenario_totals
    group by scenario
),

-- One row. `requested` is the scenario that --baseline-scenario names, or null if it names none.
options as (
    select
        any_value(settings.baseline_scenario) as requested,
        bool_or(candidates.scenario = 'SSP4d') as has_ssp4d,
        -- The default is SSP2. Without SSP2, it is the most middling of the scenarios that run longest.
        first(
            candidates.scenario
            order by
                candidates.scenario != 'SSP2',
                candidates.last_year desc,
                candidates.ranks_from_middle asc,
                candidates.scenario asc
        ) as default_scenario
    from candidates
    cross join {{ ref('settings') }} as settings
),

-- SSP4d was the publisher's label for SSP4 in 2013, so a request for it means SSP4 unless a scenario has that label.
baseline as (
    select coalesce(if(requested = 'SSP4d' and not has_ssp4d, 'SSP4', requested), default_scenario) as scenario
    from options
)

-- A baseline that is not a candidate finds no totals in the left join, and so has a null year.
select
    scenario,
    scenario_totals.year,
    scenario_totals.population,
    case
        when scenario_totals.year is null then format(
            '--baseline-scenario: "{}" cannot be the baseline of the growth_share method. The baseline must be a '
            || 'scenario of state or national control totals that this build applies. Choose from {}.',
            scenario, (select string_agg(candidates.scenario, ', ' order by candidates.scenario) from candidates)
        )
    end as problem
from baseline
left join scenario_totals using (scenario)
where exists (
    from {{ ref('method_launches') }} as launches
    where launches.method = 'growth_share'
)
