{{ kept_if_compact() }}

-- depends_on: {{ ref('raking_problems') }}

select distinct
    method,
    scenario,
    scenario as base_scenario
from {{ ref('control_factors') }}

union all

select
    method,
    scenario,
    base_scenario
from {{ if_needed('adj_runs', 'method text, scenario text, base_scenario text') }}
