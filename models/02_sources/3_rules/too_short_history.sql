-- Rule: a state's history must span at least five years, because every method learns from changes over five years.
-- One row for each state whose history is shorter.

select
    format(
        '{}: state {} has only {} to {}. A projection needs two years five apart: add an earlier file.',
        any_value(file_names), state_fips, min(year), max(year)
    ) as problem
from {{ ref('history_years') }}
group by state_fips
having max(year) - min(year) < 5
