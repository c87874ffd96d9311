with baseline as (
    select
        year,
        county_fips,
        population
    from {{ ref('growth_share_base_period') }}
    union all
    select
        year,
        county_fips,
        population
    from {{ ref('growth_share_recursion') }}
),

by_state as (
    select distinct scenario from {{ ref('control_groups') }}
    where state_fips != 'All'
),

placed as (
    select
        scenario,
        year,
        blend.state_fips,
        county_fips,
        if(scenario in (select by_state.scenario from by_state), blend.state_fips, 'All') as control_area,
        blend.population as in_blend,
        baseline.population
    from {{ ref('growth_share_blend_totals') }} as blend
    inner join baseline using (year, county_fips)
    where scenario != 'uncontrolled'
)

-- Equations 15 to 17. Without additivity, every scenario misses its total in the baseline's proportion.
select
    placed.scenario,
    year,
    placed.state_fips,
    placed.county_fips,
    coalesce(placed.population / nullif(sum(placed.population) over one_control, 0), 0)
    * sum(placed.in_blend) over one_control
    * sum(placed.population) over one_year / totals.population as population
from placed
inner join {{ ref('growth_share_baseline_totals') }} as totals using (year)
window
    one_control as (partition by placed.scenario, year, placed.control_area),
    one_year as (partition by placed.scenario, year)
