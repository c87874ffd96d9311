with spans as (
    select distinct
        bases.basis_id,
        years.year - 5 as year,
        years.year as to_year
    from {{ ref('basis_years') }} as bases
    inner join {{ ref('history_years') }} as years on bases.last_launch_year >= years.year

    union

    select
        basis_id,
        launch_year - 10,
        launch_year
    from {{ ref('method_launches') }}
    where method = 'cohort_component'
),

-- What the step at each age leaves is people counted in another race. They stay so, and that step follows the cohort.
at_seams as (
    select
        spans.*,
        households.break_year,
        households.cell_id + (ages.age_start - cells.age_start) // 5 as cell_id,
        {{ break_factor(
            'sum(ages.weight * households.by_old_source * households.age_factor)', 'sum(ages.weight * households.by_new_source)'
        ) }} as factor
    from {{ ref('break_household_cells') }} as households
    inner join {{ ref('cells') }} as cells on households.cell_id = cells.cell_id
    inner join spans
        on households.basis_id = spans.basis_id and households.break_year between spans.year + 1 and spans.to_year
    inner join {{ ref('cohort_ages') }} as ages
        on households.break_year - spans.year = ages.years_later and cells.age_start = ages.other_age_start
    group by all
)

select
    basis_id,
    year,
    to_year,
    cell_id,
    product(factor) as factor
from at_seams
group by all
