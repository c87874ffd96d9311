-- What the build found, with one row for each finding.

select
    check_name,
    severity,
    detail,
    case when check_name in ('adjusted_scenario', 'county_controls') then min(scenario) end as scenario,
    count(*)::int as cautions,
    bool_or(is_in_own_file) as is_in_own_file,
    min(priority) as priority
from {{ ref('cautions') }}
group by check_name, severity, detail
order by list_position(['error', 'warning', 'info'], severity), check_name, detail
