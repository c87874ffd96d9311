{# Turns one year's migrants by cell into net migrants by single age, for the macro step_differences.

       net migrants of an age = (in-migrants - out-migrants) / the single ages that the event covers in the cell

   Adjustments may together ask a cell for slightly more people than it has. Everyone then leaves, and each adjustment
   gets the same share of what it asked for. If 201 are asked of a cell of 200, that share_granted is 200 / 201.
   Asking for over 1% too many stops the build elsewhere. Migration to a control total never asks for too many.

   `event_cells` has one row for each path, event and cell in one year. It has path, batch_id, is_group_quarters,
   cell_id, first_age, last_age, is_adjustment, in_migrants, out_migrants, and the cell's people who are able_to_leave.
   first_age and last_age are the single ages that the event covers in the cell, and are both 85 in the group 85+.
   is_adjustment is false for migration to a control total. in_migrants and out_migrants are both zero or more.

   Returns one row for each of those rows and single age, with path, batch_id, is_group_quarters, cell_id, age and
   the net migrants as `people`. #}
{% macro net_migrants_by_single_age(event_cells) -%}
    with cell_requests as (
        select
            *,
            sum(out_migrants) over (partition by path, cell_id) as asked_of_cell
        from {{ event_cells }}
    ),

    within_cells as (
        select
            *,
            -- `least` skips a null, so the share is 1 where nobody is asked to leave.
            if(is_adjustment, least(able_to_leave / nullif(asked_of_cell, 0), 1), 1) as share_granted
        from cell_requests
    )

    select
        path,
        batch_id,
        is_group_quarters,
        cell_id,
        unnest(range(first_age, last_age + 1))::int as age,
        (in_migrants - out_migrants * share_granted) / (last_age - first_age + 1) as people
    from within_cells
{%- endmacro %}
