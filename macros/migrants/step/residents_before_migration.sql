{# Who lives in each cell at the end of a step, before that year's migrants come or go. For the macro step_differences.

       residents = the base projection + the difference that earlier migrants make, but at least 0

   - `base` has one row for each path and cell, with its population and its people in_group_quarters. The latter is as
     of the launch, and is null if the county has none, as when no table gives them.
   - `differences` has path, batch_id, is_group_quarters, cell_id and `people`. A negative difference is called a gap.
   - `moves` may be none. It says in which other counties the people of a gap now live. The macro with_destinations
     adds each destination's share of the gap to that county, as a positive difference, so that they count as residents.

   Returns one row for each path and cell of `base`, with:
   - residents, and those of them who are group_quarters_residents.
   - share_of_gap_kept: what the cell's gaps must be multiplied by, so that the cell is not below zero. It is usually 1.
     It is 1 - how far the cell would fall below zero / the size of all its gaps, and is 1 in a cell with no gap.
     If the base has 15 people and the gaps come to -30, it is 1 - 15 / 30 = 0.5. #}
{% macro residents_before_migration(base, differences, moves) -%}
    with batches_by_cell as materialized (
        select path, batch_id, is_group_quarters, cell_id, sum(people) as people
        from {{ differences }}
        group by all
    ),

    at_origins_and_destinations as (
        {{ with_destinations('batches_by_cell', moves) }}
    ),

    cell_differences as (
        select
            path,
            cell_id,
            sum(people) as net_difference,
            sum(least(people, 0)) as gaps,
            sum(people) filter (where is_group_quarters) as group_quarters_difference
        from at_origins_and_destinations
        group by all
    ),

    base_plus_differences as (
        select
            path,
            cell_id,
            base.population + coalesce(cell_differences.net_difference, 0) as population,
            base.in_group_quarters + coalesce(cell_differences.group_quarters_difference, 0) as in_group_quarters,
            cell_differences.gaps
        from {{ base }} as base
        left join cell_differences using (path, cell_id)
    )

    select
        path,
        cell_id,
        greatest(population, 0) as residents,
        -- `least` skips a null. So with no table of group quarters, any resident may be in them.
        least(in_group_quarters, residents) as group_quarters_residents,
        -- The gaps give up as many people as the cell has fallen below zero.
        1 - coalesce(least(population, 0) / nullif(gaps, 0), 0) as share_of_gap_kept
    from base_plus_differences
{%- endmacro %}
