-- The scenarios that the method growth_share can project: those whose controls are all for states or the nation.
-- That method shares such totals among the counties by its own rule, so it could not meet a county's control.
-- One row for each such scenario.

select scenario from {{ ref('control_groups') }}
group by scenario
having count(county_fips) = 0
