{{ config(materialized='view') }}

-- Launches that use the same group quarters share one series, each reading it up to its own year.
with bases as (
    select distinct
        launches.group_quarters_year,
        unnest(generate_series(1800, launches.launch_year))::int as year
    from {{ ref('launches') }} as launches
)

-- Group quarters leave every year: taken from the launch year alone, dormitory arrivals would count twice.
select
    bases.group_quarters_year,
    history.year,
    history.cell_id,
    -- A cell that they fill but for a rounding error is empty, or its ratios would divide by that error.
    case
        when group_quarters.population > history.population - 1e-9 then history.population
        else coalesce(group_quarters.population, 0)
    end as in_group_quarters,
    history.population - in_group_quarters as population
from {{ ref('history') }} as history
inner join bases on history.year = bases.year
left join {{ ref('group_quarters_in_use') }} as group_quarters
    on bases.group_quarters_year = group_quarters.group_quarters_year and history.cell_id = group_quarters.cell_id
