-- Publishes what the build found, for `countycast checks` to print. It gathers the rows of marts.cautions, which has a
-- row for each place, method and scenario that a finding concerns.
-- One row for each finding, the most severe first. `detail` is the finding's sentence, and `cautions` counts its rows.
-- `priority` is the order in which to act on a warning, from 1 for a problem in one of the user's own files.

select
    check_name,
    severity,
    detail,
    -- Each finding of these two kinds describes one scenario.
    case when check_name in ('adjusted_scenario', 'county_controls') then min(scenario) end as scenario,
    count(*)::int as cautions,
    bool_or(is_in_own_file) as is_in_own_file,
    min(priority) as priority
from {{ ref('cautions') }}
group by check_name, severity, detail
order by list_position(['error', 'warning', 'info'], severity), check_name, detail
