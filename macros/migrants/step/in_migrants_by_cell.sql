{# Shares each event's in-migrants among its cells, for the macro step_differences. An event is an adjustment, or the
   migration that meets a control total in one year.

       in-migrants of a cell = the event's in-migrants x the cell's weight / the sum of the weights of the event's cells

   `event_cells` has one row for each path, event_id and cell_id in one year, with:
   - net_migrants_of_event: the whole event's. If it is negative, people leave and the event has no in-migrants.
   - in_migration_weight: the cell's weight, by age and race. It is above zero, so the sum is too.
   - eligible_residents: those of the cell's residents who could leave. That is all of them, or for an event in group
     quarters, those who live in group quarters.

   Returns each row of `event_cells` with all its columns, and two more:
   - in_migrants.
   - able_to_leave: the eligible residents, plus the in-migrants that any event brings to the cell in this year. #}
{% macro in_migrants_by_cell(event_cells) -%}
    with shared_by_weight as (
        select
            *,
            greatest(net_migrants_of_event, 0) * in_migration_weight
            / sum(in_migration_weight) over (partition by path, event_id) as in_migrants
        from {{ event_cells }}
    )

    select
        shared_by_weight.*,
        eligible_residents + sum(in_migrants) over (partition by path, cell_id) as able_to_leave
    from shared_by_weight
{%- endmacro %}
