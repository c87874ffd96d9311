-- Three lines of their own would part between the years, and an average is each county's own.
with years as (
    select
        scenario,
        area,
        year,
        min(source_line) as source_line,
        list(assumption) as assumptions,
        count(distinct [first_year, last_year]) as kinds
    from {{ ref('assumption_rows') }}
    where reason_skipped is null and assumption like '%migration'
    group by all
)

select
    format(
        '{}: net_migration and both of its parts are given for this place, and may not agree in {}. '
        || 'Give two of them, or all three as numbers in every year.', source_line, year
    ) as problem
from years
qualify
    len(list_distinct(flatten(list(assumptions) over (partition by scenario, area)))) = 3
    and (len(assumptions) < 3 or kinds > 1)
