with people as (
    select
        published.method,
        published.year,
        cells.county_race_id,
        cells.state_race_id,
        cells.county_fips,
        list(published.population) as people,
        list(cells.cell_id) as places,
        sum(published.lower_80) as lower_80,
        sum(published.upper_80) as upper_80
    from {{ ref('published_cells') }} as published
    inner join {{ ref('cells') }} as cells on published.cell_id = cells.cell_id
    semi join {{ ref('detailed_methods') }} using (method)
    group by all
),

in_order as materialized (
    select
        * exclude (people, places),
        list_select(people, list_grade_up(places)) as people
    from people
),

factors as (
    select
        factors.method,
        factors.scenario,
        factors.year,
        cells.state_race_id,
        list(factors.factor order by factors.state_cell_id) as factors,
        list(factors.factor * coalesce(fertility.rate, 0) order by factors.state_cell_id) as birth_rates
    from {{ ref('control_factors') }} as factors
    inner join {{ ref('state_cells') }} as cells on factors.state_cell_id = cells.state_cell_id
    left join {{ ref('standard_birth_rates') }} as fertility using (sex, age_start)
    group by all
)

-- One product of 36 sexes and ages for each scenario, rather than a row for each.
select
    method,
    factors.scenario,
    year,
    in_order.county_race_id,
    list_dot_product(in_order.people, factors.factors) as population,
    list_dot_product(in_order.people, factors.birth_rates) as expected_births,
    in_order.lower_80,  -- only uncontrolled methods have bounds of their own
    in_order.upper_80
from in_order
inner join factors using (method, year, state_race_id)
anti join {{ ref('separate_counties') }} using (method, scenario, county_fips)

union all by name

select
    people.method,
    people.scenario,
    people.year,
    cells.county_race_id,
    sum(people.population) as population,
    sum(people.population * coalesce(fertility.rate, 0)) as expected_births
from {{ ref('separate_cells') }} as people
inner join {{ ref('cells') }} as cells on people.cell_id = cells.cell_id
left join {{ ref('standard_birth_rates') }} as fertility using (sex, age_start)
semi join {{ ref('detailed_methods') }} using (method)
group by all
