-- Three lines of their own would part between the years, and an average is each county's own.
with years as (
    select
        scenario,
        area,
        year,
        min(place) as place,
        list(measure) as measures,
        count(distinct [first_year, last_year]) as kinds
    from {{ ref('assumption_rows') }}
    where reason_skipped is null and measure like '%migration'
    group by all
)

select
    format(
        '{}: net_migration and both of its parts are given for this place, and may not agree in {}. '
        || 'Give two of them, or all three as numbers in every year.', place, year
    ) as problem
from years
qualify
    len(list_distinct(flatten(list(measures) over (partition by scenario, area)))) = 3
    and (len(measures) < 3 or kinds > 1)
