-- Catches a place that is given net migration and both of its parts, domestic and international, in a way that could
-- stop the parts from summing to the net. That happens if a year has only some of the three, since each moves in a
-- straight line between its own targets. It also happens if a year mixes numbers with averages of past years, or mixes
-- averages of different years.
-- One row for each such scenario, place and year, with its `problem`.

with target_years as (
    select
        scenario,
        area,
        year,
        min(source_line) as source_line,
        list(assumption) as kinds_in_year,
        -- An average has a first_year and a last_year. In a number both are null, which counts as one more span.
        count(distinct [first_year, last_year]) as spans_averaged
    from {{ ref('assumption_rows') }}
    where reason_skipped is null and assumption like '%migration'
    group by all
),

with_kinds_of_place as (
    select
        *,
        list_distinct(flatten(list(kinds_in_year) over (partition by scenario, area))) as kinds_in_any_year
    from target_years
)

select
    format(
        '{}: net_migration and both of its parts are given for this place, and may not agree in {}. '
        || 'Give two of them, or all three as numbers in every year.', source_line, year
    ) as problem
from with_kinds_of_place
where len(kinds_in_any_year) = 3 and (len(kinds_in_year) < 3 or spans_averaged > 1)
