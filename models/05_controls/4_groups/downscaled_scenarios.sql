-- growth_share shares out wider totals by its own rule, so it could not meet a county's.
select scenario from {{ ref('control_groups') }}
group by scenario
having count(county_fips) = 0
