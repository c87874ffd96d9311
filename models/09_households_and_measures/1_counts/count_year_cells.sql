{{ config(materialized='step_view') }}

with count_years as (
    select year from {{ ref_or_empty('household_rows') }}
    union
    select year from {{ ref_or_empty('measure_counts') }}
),

-- A count between two observed years takes the line between them.
weights as (
    select
        count_years.year,
        years.state_fips,
        coalesce((count_years.year - years.year) / (years.next_year - years.year), 0) as progress,
        unnest([years.year, years.next_year]) as observed_year,
        unnest([1 - progress, progress]) as weight
    from {{ ref('history_years') }} as years
    inner join count_years on count_years.year between years.year and coalesce(years.next_year - 1, years.year)
)

select
    weights.year,
    cells.cell_id,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    sum(history.population * weights.weight) as population
from {{ ref('history') }} as history
semi join weights as wanted on history.year = wanted.observed_year and wanted.weight > 0
inner join {{ ref('cells') }} as cells on history.cell_id = cells.cell_id
inner join weights on history.year = weights.observed_year and cells.state_fips = weights.state_fips
group by all
