with changes as (
    select
        launches.launch_year,
        totals.county_id,
        totals.population - lag(totals.population) over in_order as change
    from {{ ref('ensemble_past_totals') }} as totals
    inner join {{ ref('ensemble_launches') }} as launches
        on
            totals.basis_id = launches.basis_id
            and totals.year between launches.launch_year - 30 and launches.launch_year
    window in_order as (partition by launches.launch_year, totals.county_id order by totals.year)
)

-- Near 1 where a county has only ever gained, or lost, or stood still. One change alone shows nothing.
select
    launch_year,
    county_id,
    coalesce(((abs(sum(change)) + 1) / (sum(abs(change)) + 1)) ** 4 * (1 - 1 / count(change)), 0) as steadiness
from changes
group by all
