{{ config(post_hook="{{ stop_on_problem() }}") }}

-- The blend is raked, so its sums are the controls, whatever detail they were given in.
with totals as (
    select
        scenario,
        year,
        sum(population) as population
    from {{ ref('growth_share_blend_totals') }}
    where scenario != 'uncontrolled'
    group by all
),

ranked as (
    select
        scenario,
        max(year) as last_year,
        abs(row_number() over (order by arg_max(population, year), scenario) - (count(*) over () + 1) / 2)
            as places_from_middle
    from totals
    group by scenario
),

-- Failing SSP2, the middle one of the scenarios that run longest.
chosen as (
    select
        coalesce(
            -- The publisher's label for SSP4 in 2013.
            if(
                any_value(settings.baseline_scenario) = 'SSP4d' and not bool_or(ranked.scenario = 'SSP4d'),
                'SSP4',
                any_value(settings.baseline_scenario)
            ),
            first(
                ranked.scenario
                order by
                    ranked.scenario != 'SSP2', ranked.last_year desc, ranked.places_from_middle asc, ranked.scenario asc
            )
        ) as scenario
    from ranked
    cross join {{ ref('settings') }} as settings
)

select
    scenario,
    totals.year,
    totals.population,
    case
        when totals.year is null then format(
            '--baseline-scenario: "{}" is not among the controls that apply: {}.',
            scenario, (select string_agg(ranked.scenario, ', ' order by ranked.scenario) from ranked)
        )
    end as problem
from chosen
left join totals using (scenario)
where exists (
    from {{ ref('method_launches') }} as launches
    where launches.method = 'growth_share'
)
