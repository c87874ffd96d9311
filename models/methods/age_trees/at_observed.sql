with waves as (
    select launch_year - unnest([0, 10, 20, 30, 40]) as year
    from {{ ref('method_launches') }}
    where method = 'age_trees'
),

complete_waves as (
    select * from waves
    semi join {{ ref('history_years') }} as years on waves.year = years.year and years.is_in_every_state
)

select
    history.year,
    cells.county_fips,
    ages.age_start,
    sum(history.population) as population
from {{ ref('history') }} as history
semi join complete_waves on history.year = complete_waves.year
inner join {{ ref('cells') }} as cells on history.cell_id = cells.cell_id
inner join {{ ref('broad_age_groups') }} as ages on cells.age_start between ages.age_start and ages.age_end
group by all
