-- The observed people of each year that has a count of households or of a measure. Rates are scaled to meet a count in
-- the count's own year, so they need the people of that year.
-- One row for each such year and cell. A year outside the history has no rows.

{{ config(materialized='step_view') }}

with count_years as (
    select year from {{ ref_or_empty('household_rows') }}
    union
    select year from {{ ref_or_empty('measure_counts') }}
),

-- A count's year lies on the straight line between two of its state's observed years, so each of those has a weight.
-- A year that was itself observed has all of the weight.
-- A count of 2012, between 2010 and 2015, takes 0.6 of 2010 and 0.4 of 2015. The last observed year has no next_year.
weights as (
    select
        count_years.year,
        years.state_fips,
        coalesce((count_years.year - years.year) / (years.next_year - years.year), 0) as share_of_way_to_next,
        unnest([years.year, years.next_year]) as observed_year,
        unnest([1 - share_of_way_to_next, share_of_way_to_next]) as weight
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
-- The history is large, so the years that no count needs are dropped before the other joins.
semi join weights as wanted on history.year = wanted.observed_year and wanted.weight > 0
inner join {{ ref('cells') }} as cells on history.cell_id = cells.cell_id
inner join weights on history.year = weights.observed_year and cells.state_fips = weights.state_fips
group by all
