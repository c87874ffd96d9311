{% set children = 'cells.age_start = 0' %}
{% set women = "cells.sex = 'Female' and cells.age_start between 15 and 49" %}

with years as (
    select distinct year from {{ ref('history_years') }}
),

county_races as (
    select
        households.basis_id,
        households.break_year,
        cells.county_id,
        cells.county_race_id,
        sum(households.by_old_source) as by_old_source,
        sum(households.by_new_source) as by_new_source,
        sum(if({{ children }}, households.by_old_source, 0)) as old_children,
        sum(if({{ children }}, households.by_new_source, 0)) as new_children,
        sum(if({{ women }}, households.by_old_source, 0)) as old_women,
        sum(if({{ women }}, households.by_new_source, 0)) as new_women
    from {{ ref('break_household_cells') }} as households
    inner join {{ ref('cells') }} as cells on households.cell_id = cells.cell_id
    group by all
),

factors as (
    select
        basis_id,
        break_year,
        county_id,
        county_race_id,
        {{ break_factor('sum(by_old_source) over county', 'sum(by_new_source) over county') }} as county_factor,
        {{ break_factor('by_old_source', 'by_new_source') }} as race_factor,
        {{ break_factor('old_children', 'new_children') }} as children_factor,
        {{ break_factor('old_women', 'new_women') }} as women_factor
    from county_races
    window county as (partition by basis_id, break_year, county_id)
)

select
    factors.basis_id,
    years.year,
    factors.county_id,
    factors.county_race_id,
    product(columns('_factor$'))
from factors
inner join years on factors.break_year > years.year
group by all
