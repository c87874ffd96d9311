-- The history, divided into the household population (`population`) and the people `in_group_quarters`. The methods
-- project only the household population, and group quarters are added back at their launch-year level.
-- One row for each basis_id, cell and observed year up to the last launch that uses that basis.
--
-- The same group quarters are taken out of every year. If they were taken out of the launch year alone, the trends
-- would still include the arrivals at a dormitory, and those people would be counted twice.

{{ config(materialized='step_view') }}

-- Any year before the start of every history would do.
{% set earliest_year = 1800 %}
-- A cell that group quarters fill to within this many people is empty. Otherwise its ratios would divide by the error.
{% set rounding_error = 1e-9 %}

-- Lists the years of each basis, so that the history can be joined on equal years.
with years as (
    select
        basis_id,
        group_quarters_year,
        unnest(generate_series({{ earliest_year }}, last_launch_year))::int as year
    from {{ ref('basis_years') }}
)

select
    years.basis_id,
    history.year,
    history.cell_id,
    -- Group quarters never take more than the cell's whole population.
    case
        when group_quarters.population > history.population - {{ rounding_error }} then history.population
        else coalesce(group_quarters.population, 0)
    end as in_group_quarters,
    history.population - in_group_quarters as population
from {{ ref('history') }} as history
inner join years on history.year = years.year
left join {{ ref('group_quarters_in_use') }} as group_quarters
    on years.group_quarters_year = group_quarters.group_quarters_year and history.cell_id = group_quarters.cell_id
