with weights as (
    select
        launch_year,
        basis_id,
        unnest(range(launch_year - 40, launch_year + 1)) as year,
        -- A pair of years counts half as much for each five years of age; after forty it hardly counts at all.
        0.5 ** ((launch_year - year) / 5) as weight
    from {{ ref('ens_launches') }}
)

select
    weights.launch_year,
    changes.cell_id,
    weighted_avg(changes.earlier, weights.weight) as earlier,
    weighted_avg(changes.later, weights.weight) as later,
    sum(changes.earlier) filter (where year = weights.launch_year) as latest_earlier,
    sum(changes.later) filter (where year = weights.launch_year) as latest_later
from {{ ref('cohort_changes') }} as changes
inner join weights using (basis_id, year)
group by all
