select * from {{ ref('scenario_runs') }}
