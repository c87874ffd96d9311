-- The county totals of the method growth_share, under every scenario that has controls for states or the nation.
-- The method projects counties directly under one scenario, the *baseline*. This model gives each county the same share
-- of every other scenario's total. These are equations 15 to 17 of Zarnoch and others (2010).
-- Under controls for states, the share is of the state's total: a county with 10% of its state in the baseline gets 10%
-- of the scenario's total for that state.
-- One row for each scenario, regular published year and county. `population` includes group quarters.

-- The baseline's counties: its first years, and then the later years, which do not overlap them.
with baseline_counties as (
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

-- A control's state_fips is `All` if it is for the whole build.
scenarios_by_state as (
    select distinct scenario from {{ ref('control_groups') }}
    where state_fips != 'All'
),

-- `control_area` is where the county takes its share: its state if the scenario controls states, and otherwise `All`.
-- `in_blend` is the county's people by the blend under this scenario, and `in_baseline` its people in the baseline.
scenario_counties as (
    select
        scenario,
        year,
        blend.state_fips,
        county_fips,
        if(scenario in (from scenarios_by_state), blend.state_fips, 'All') as control_area,
        blend.population as in_blend,
        baseline_counties.population as in_baseline
    from {{ ref('growth_share_blend_totals') }} as blend
    inner join baseline_counties using (year, county_fips)
    where scenario != 'uncontrolled'
),

shares as (
    select
        *,
        -- The share is 0 if the baseline has nobody in the control_area.
        coalesce(in_baseline / nullif(sum(in_baseline) over one_control, 0), 0) as share_of_area,
        -- The blend is raked to the scenario's controls, so its sum is the control.
        sum(in_blend) over one_control as area_total,
        sum(in_baseline) over one_year as sum_of_baseline_counties
    from scenario_counties
    window
        one_control as (partition by scenario, year, control_area),
        one_year as (partition by scenario, year)
)

-- The baseline's counties normally sum to the baseline's total, so the last ratio is one. If the setting `additivity`
-- is off they miss that total, and every scenario then misses its own total in the same proportion.
select
    shares.scenario,
    year,
    shares.state_fips,
    shares.county_fips,
    shares.share_of_area * shares.area_total * shares.sum_of_baseline_counties / baseline_totals.population
        as population
from shares
inner join {{ ref('growth_share_baseline_totals') }} as baseline_totals using (year)
