{# The rule that gives each cell its people under a scenario. The model scenario_routes says which half applies:

   - A county on the route `factors` has its cells on past trends, each multiplied by a factor of its state.
   - A county on any other route has *separate cells*, which the model of that route has worked out.

   The arguments of these macros are relations, shaped like the models that they are named for:
   `uncontrolled_cells`, `control_factors`, `separate_cells`, `cells`, `runs` (scenario_runs) and `routes`
   (scenario_routes). Compact warehouses keep this SQL in views, so it must run on DuckDB 1.1. #}


{# Applies the whole rule to the scenarios of `runs` and the cells of `cells`.
   Returns one row for each method, scenario, year and cell, with every column of `cells` and the `population`.
   lower_80 and upper_80 are null, except in a method that has low and high projections of its own. Such a method
   takes no controls, so its factors are all 1 and it has no separate cells. #}
{% macro scenario_cells(uncontrolled_cells, control_factors, separate_cells, cells, runs, routes) -%}
    -- Adding to_state_cell to a cell_id gives its state_cell_id. That lets each join use only columns of `people`.
    -- Joining the factors on columns of `cells` would make DuckDB 1.1 choose an order that takes hours.
    select
        people.method,
        factors.scenario,
        people.year,
        cells.*,
        people.population * factors.factor as population,
        people.lower_80,
        people.upper_80
    from {{ uncontrolled_cells }} as people
    inner join {{ cells }} as cells on people.cell_id = cells.cell_id
    inner join ({{ factors_by_scenario(control_factors, runs) }}) as factors
        on
            people.method = factors.method
            and people.year = factors.year
            and people.cell_id + people.to_state_cell = factors.state_cell_id
    anti join (
        select method, scenario, cell_id
        from {{ cells }}
        inner join ({{ separate_counties(routes) }}) using (county_fips)
    ) as separate
        on
            factors.method = separate.method
            and factors.scenario = separate.scenario
            and people.cell_id = separate.cell_id

    union all

    {{ separate_cells_by_scenario(separate_cells, cells, runs, routes) }}
{%- endmacro %}


{# The counties that have separate cells. Returns one row for each method, scenario and such county.
   `source_scenario` is the scenario whose cells the county has: this one, or the base that a what-if inherits. #}
{% macro separate_counties(routes) -%}
    select method, scenario, county_fips, source_scenario
    from {{ routes }}
    where route != 'factors'
{%- endmacro %}


{# The factors of each scenario of `runs`. A what-if has the factors of its base, and any other is its own base.
   Returns one row for each method, scenario, year and state_cell_id. #}
{% macro factors_by_scenario(control_factors, runs) -%}
    select factors.method, runs.scenario, factors.year, factors.state_cell_id, factors.factor
    from {{ control_factors }} as factors
    inner join {{ runs }} as runs on factors.method = runs.method and factors.scenario = runs.base_scenario
{%- endmacro %}


{# The separate cells of each scenario of `runs`, including those that a what-if inherits from its base.
   Returns the same columns as scenario_cells. #}
{% macro separate_cells_by_scenario(separate_cells, cells, runs, routes) -%}
    select people.method, counties.scenario, people.year, cells.*, people.population, null as lower_80, null as upper_80
    from {{ separate_cells }} as people
    inner join {{ cells }} as cells on people.cell_id = cells.cell_id
    inner join (
        select * from ({{ separate_counties(routes) }})
        semi join {{ runs }} using (method, scenario)
    ) as counties
        on
            people.method = counties.method
            and people.scenario = counties.source_scenario
            and cells.county_fips = counties.county_fips
{%- endmacro %}
