-- Which scenarios each method is projected under. A method's traits, in seeds/method_traits.csv, decide that.
-- One row for each method and scenario.
-- A what-if names the scenario that it adjusts as its `base_scenario`. Every other scenario is its own base.

{{ kept_if_compact() }}

-- Growth share and the age trees are left out. They have no cells, and start from the blend's scenarios instead.
with methods as (
    select * from {{ ref('method_plan') }}
    where is_projected and detail in ('cell', 'county')
),

scenarios as (
    select distinct
        scenario,
        is_assumed
    from {{ ref('scenario_years') }}
),

what_ifs as (
    select distinct
        scenario,
        base_scenario
    from {{ ref_or_empty('adjustments') }}
),

base_runs as (
    select
        methods.method,
        scenarios.scenario,
        scenarios.is_assumed,
        methods.is_published and methods.is_controlled and methods.detail = 'cell' as takes_what_ifs
    from methods
    cross join scenarios
    where
        case
            when scenarios.scenario = 'uncontrolled' then true
            when scenarios.is_assumed then methods.takes_assumptions
            else methods.is_controlled
        end
)

select
    method,
    scenario,
    scenario as base_scenario,
    is_assumed as is_base_assumed
from base_runs

union all

select
    base_runs.method,
    what_ifs.scenario,
    what_ifs.base_scenario,
    base_runs.is_assumed as is_base_assumed
from what_ifs
inner join base_runs on what_ifs.base_scenario = base_runs.scenario
where base_runs.takes_what_ifs
