with households as not materialized (
    select * from {{ ref('household_history') }}
),

-- Everyone is listed twice: where they are, and where they would be in five years. 80-84 and 85+ both feed 85+.
now_and_before as (
    select
        group_quarters_year,
        year,
        cell_id,
        null as earlier,
        population as later
    from households

    union all

    select
        households.group_quarters_year,
        households.year + 5,
        cells.next_cell_id,
        households.population,
        null
    from households
    inner join {{ ref('cells') }} as cells on households.cell_id = cells.cell_id
),

cohorts as (
    select
        group_quarters_year,
        year,
        cell_id,
        sum(earlier) as earlier,
        sum(later) as later
    from now_and_before
    group by all
)

select
    *,
    coalesce(later / nullif(earlier, 0), 0) as ccr,
    later - earlier as ccd
from cohorts
where earlier is not null and later is not null
