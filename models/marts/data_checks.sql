-- Publishes what the build found, for `countycast checks` to print. It gathers the rows of marts.cautions, which has a
-- row for each place, method and scenario that a finding concerns.
-- One row for each finding, the most severe first. `detail` is the finding's sentence, and `cautions` counts its rows.
-- `priority` is the order in which to act on a warning:
--   1  A problem in one of the user's own files.
--   2  People who may be missing from an input.
--   3  A setting to change.
--   4  A reason to doubt the headline figures.
--   5  An input to add.
--   6  A limit of one measure or one age group.
-- It is null for a note, and for a warning that the user can do nothing about.

select
    check_name,
    severity,
    detail,
    -- Each finding of these two kinds describes one scenario. Any other finding has a null here.
    case when check_name in ('adjusted_scenario', 'county_controls') then min(scenario) end as scenario,
    count(*)::int as cautions,
    bool_or(is_in_own_file) as is_in_own_file,
    min(priority) as priority
from {{ ref('cautions') }}
group by check_name, severity, detail
order by list_position(['error', 'warning', 'info'], severity), check_name, detail
