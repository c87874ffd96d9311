{# A scenario multiplies each of a state's cells by one factor, except in its separate_counties, which have cells of
   their own. An adjusted scenario takes all other counties from its base. #}

{# For the large marts, every cell under every scenario, with its labels. The build's own sums take the same from
   scenario_pyramids, and data tests hold the two equal. `cells` may stand in for the model, with more labels. #}
{% macro under_scenarios(cells=none) -%}
    -- Each join is on keys of `people` alone. Through the cells, DuckDB 1.1 chooses an order that takes hours.
    select
        people.method,
        factors.scenario,
        people.year,
        cells.*,
        people.population * factors.factor as population,
        people.lower_80,
        people.upper_80
    from {{ stored('published_cells') }} as people
    inner join {{ cells or stored('cells') }} as cells on people.cell_id = cells.cell_id
    inner join ({{ every_scenarios_factors() }}) as factors
        on people.method = factors.method and people.year = factors.year
            and people.cell_id + people.to_state_cell = factors.state_cell_id
    anti join (
        select method, scenario, cell_id
        from {{ stored('cells') }} inner join {{ stored('separate_counties') }} using (county_fips)
    ) as own on factors.method = own.method and factors.scenario = own.scenario and people.cell_id = own.cell_id

    union all

    {{ every_scenarios_separate_cells(cells) }}
{%- endmacro %}


{# The two halves of that, for the methods that publish cells. #}
{% macro every_scenarios_factors() -%}
    select runs.scenario, factors.* exclude (scenario)
    from {{ stored('control_factors') }} as factors
    inner join (select * from {{ stored('scenario_runs') }} semi join {{ stored('detailed_methods') }} using (method)) as runs
        on factors.method = runs.method and factors.scenario = runs.base_scenario
{%- endmacro %}


{% macro every_scenarios_separate_cells(cells=none) -%}
    select people.method, own.scenario, people.year, cells.*, people.population, null, null
    from {{ stored('separate_cells') }} as people
    inner join {{ cells or stored('cells') }} as cells on people.cell_id = cells.cell_id
    inner join (select * from {{ stored('separate_counties') }} semi join {{ stored('detailed_methods') }} using (method)) as own
        on people.method = own.method and people.scenario = own.source_scenario and cells.county_fips = own.county_fips
{%- endmacro %}


{# The rows of `sums` (method, scenario, county_fips), and again for each scenario that takes them from its base.
   `read` is ref, or stored in a large mart. #}
{% macro with_inherited(sums, read) -%}
    select sums.* replace (runs.scenario as scenario)
    from {{ sums }} as sums
    inner join (
        select method, base_scenario, scenario from {{ read('scenario_runs') }}
        union
        select method, scenario, scenario from {{ read('scenario_runs') }}
    ) as runs on sums.method = runs.method and sums.scenario = runs.base_scenario
    anti join (select * from {{ read('separate_counties') }} where scenario = source_scenario) as own
        on runs.method = own.method and runs.scenario = own.scenario
            and sums.county_fips = own.county_fips and sums.scenario != own.scenario
{%- endmacro %}


{# What the large marts by county and age start from. #}
{% macro every_county_age() -%}
    {%- if is_on('compact') -%}
        -- One product of an age's races and sexes for each scenario, rather than a row for each.
        select
            people.method, factors.scenario, people.year, people.county_fips, people.age_start,
            {#- sum_of_products, for two sexes of up to four races, without the lambda that DuckDB 1.1 cannot read. #}
            {% for nth in range(1, 9) -%}
                + coalesce(people.people[{{ nth }}] * factors.factors[{{ nth }}], 0)
            {% endfor -%} as population,
            people.lower_80, people.upper_80
        from (
            select
                method, year, county_fips, age_start,
                list(population order by state_cell_id) as people, sum(lower_80) as lower_80, sum(upper_80) as upper_80
            from {{ stored('published_cells') }}
            inner join {{ stored('cells') }} using (cell_id)
            group by method, year, county_fips, age_start
        ) as people
        inner join (
            select method, scenario, year, state, age_start, list(factor order by state_cell_id) as factors
            from ({{ every_scenarios_factors() }})
            inner join (select distinct state_cell_id, left(county_fips, 2) as state, age_start from {{ stored('cells') }})
                using (state_cell_id)
            group by method, scenario, year, state, age_start
        ) as factors
            on people.method = factors.method and people.year = factors.year
                and left(people.county_fips, 2) = factors.state and people.age_start = factors.age_start
        anti join {{ stored('separate_counties') }} as own
            on factors.method = own.method and factors.scenario = own.scenario and people.county_fips = own.county_fips

        union all

        select method, scenario, year, county_fips, age_start, sum(population), null, null
        from ({{ every_scenarios_separate_cells() }})
        group by method, scenario, year, county_fips, age_start
    {%- else -%}
        select * from ({{ with_inherited(ref('own_county_ages'), ref) }})
        semi join {{ ref('detailed_methods') }} using (method)
    {%- endif -%}
{%- endmacro %}
