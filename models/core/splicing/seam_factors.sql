{% set children = 'cells.age_start = 0' %}
{% set women = "cells.sex = 'Female' and cells.age_start between 15 and 49" %}

with years as (
    select distinct year from {{ ref('history_years') }}
),

county_races as (
    select
        households.basis_id,
        households.seam_year,
        cells.county_id,
        cells.county_race_id,
        sum(households.by_old) as by_old,
        sum(households.by_new) as by_new,
        sum(if({{ children }}, households.by_old, 0)) as old_children,
        sum(if({{ children }}, households.by_new, 0)) as new_children,
        sum(if({{ women }}, households.by_old, 0)) as old_women,
        sum(if({{ women }}, households.by_new, 0)) as new_women
    from {{ ref('seam_households') }} as households
    inner join {{ ref('cells') }} as cells on households.cell_id = cells.cell_id
    group by all
),

factors as (
    select
        basis_id,
        seam_year,
        county_id,
        county_race_id,
        {{ seam_factor('sum(by_old) over county', 'sum(by_new) over county') }} as county_factor,
        {{ seam_factor('by_old', 'by_new') }} as race_factor,
        {{ seam_factor('old_children', 'new_children') }} as children_factor,
        {{ seam_factor('old_women', 'new_women') }} as women_factor
    from county_races
    window county as (partition by basis_id, seam_year, county_id)
)

select
    factors.basis_id,
    years.year,
    factors.county_id,
    factors.county_race_id,
    product(columns('_factor$'))
from factors
inner join years on factors.seam_year > years.year
group by all
