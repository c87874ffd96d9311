-- Catches a figure that a scenario of assumptions gives more than once for the same place and year, as in two files.
-- One row for each such scenario, place, assumption and year, with a `problem` that names two of the lines.

select
    format(
        '{}: gives {} for the same place and year as {}. Keep one.', max(source_line), assumption, min(source_line)
    ) as problem
from {{ ref('assumption_rows') }}
-- A skipped row is not applied, and a row with no assumption only names a scenario.
where reason_skipped is null and assumption is not null
group by scenario, area, assumption, year
having count(*) > 1
