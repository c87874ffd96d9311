-- county_projections must have each county exactly once in every method, scenario and year that the build planned.
-- A join that dropped or repeated a county would otherwise change the totals of states unnoticed.

with results as (
    select
        method,
        scenario,
        year,
        count(*) as row_count,
        count(distinct county_fips) as county_count
    from {{ ref('county_projections') }}
    group by all
),

expected as (
    select
        plan.method,
        runs.scenario,
        years.year
    from {{ ref('method_plan') }} as plan
    inner join {{ ref('method_launches') }} as launches on plan.method = launches.method
    inner join {{ ref('scenario_years') }} as years
        on launches.last_year >= years.year and (plan.is_controlled or years.scenario = 'uncontrolled')
    inner join {{ ref('scenario_runs') }} as runs on plan.method = runs.method and years.scenario = runs.base_scenario
    where plan.is_published and launches.is_main and plan.detail in ('cell', 'county')
)

select *
from expected
full join results using (method, scenario, year)
where
    results.county_count is distinct from (select count(*) from {{ ref('counties') }})
    or results.row_count != results.county_count
