{{ config(materialized='step_view') }}

with years as (
    select
        basis_id,
        group_quarters_year,
        unnest(generate_series(1800, last_launch_year))::int as year
    from {{ ref('basis_years') }}
)

-- Group quarters leave every year: taken from the launch year alone, dormitory arrivals would count twice.
select
    years.basis_id,
    history.year,
    history.cell_id,
    -- A cell that they fill but for a rounding error is empty, or its ratios would divide by that error.
    case
        when group_quarters.population > history.population - 1e-9 then history.population
        else coalesce(group_quarters.population, 0)
    end as in_group_quarters,
    history.population - in_group_quarters as population
from {{ ref('history') }} as history
inner join years on history.year = years.year
left join {{ ref('group_quarters_in_use') }} as group_quarters
    on years.group_quarters_year = group_quarters.group_quarters_year and history.cell_id = group_quarters.cell_id
