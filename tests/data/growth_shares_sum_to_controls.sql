-- Under growth_share, counties must sum to each scenario's total for their state or the nation.
-- The additivity factor is what makes them do so, so nothing is checked under --no-additivity.

with controls as (
    select
        controls.scenario,
        controls.year,
        control_groups.state_fips,
        sum(controls.population) as population
    from {{ ref('controls') }} as controls
    inner join {{ ref('control_groups') }} as control_groups on controls.control_id = control_groups.control_id
    semi join {{ ref('downscaled_scenarios') }} as served on controls.scenario = served.scenario
    semi join {{ ref('growth_share_baseline_totals') }} as baseline on controls.year = baseline.year
    group by all
),

results as (
    select
        scenario,
        year,
        coalesce(state_fips, 'All') as area,
        sum(population) as population
    from {{ ref('county_projections') }}
    where method = 'growth_share'
    group by scenario, year, rollup(state_fips)
)

select *
from controls
left join results
    on controls.scenario = results.scenario and controls.year = results.year and controls.state_fips = results.area
where
    (select settings.additivity from {{ ref('settings') }} as settings)
    and {{ differs('results.population', 'controls.population') }}
