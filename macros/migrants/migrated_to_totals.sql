{# Each row of `cells` (method, scenario, year, cell_id, population) and `migrated`: its people once migration has brought
   the cells of each row_id to their `total`. Rows with no row_id stay as they are. #}
{% macro migrated_to_totals(cells) -%}
    with paths as (
        select method, scenario, (row_number() over (order by method, scenario))::int as path
        from (select distinct method, scenario from {{ cells }} where row_id is not null)
    ),

    households as materialized (
        select
            paths.path,
            method,
            cells.year,
            cell_id,
            cells.row_id,
            cells.total,
            movers.age_start,
            coalesce(movers.in_group_quarters, 0) as in_group_quarters,
            greatest(cells.population - coalesce(movers.in_group_quarters, 0), 0) as population
        from {{ cells }} as cells
        inner join paths using (method, scenario)
        inner join {{ ref('mover_cells') }} as movers using (cell_id)
        where cells.row_id is not null
    ),

    gaps as materialized (
        select
            * exclude (population, total),
            '' as source_line,
            0 as batch_id,
            false as is_group_quarters,
            age_start as first_age,
            least(age_start + 4, 85) as last_age,
            null::double as people,
            greatest(households.total - sum(in_group_quarters) over (partition by path, year, row_id), 0) as total
        from households
        where households.total is not null
    ),

    migrants as (
        select method, scenario, year, cell_id, sum(people) as people
        from ({{ step_differences('households', 'gaps') }})
        inner join paths using (path)
        group by all
    )

    select
        cells.*,
        greatest(cells.population + if(cells.row_id is null, 0, coalesce(migrants.people, 0)), 0) as migrated
    from {{ cells }} as cells
    left join migrants using (method, scenario, year, cell_id)
{%- endmacro %}
