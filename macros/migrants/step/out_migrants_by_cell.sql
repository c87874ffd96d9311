{# Draws each event's out-migrants from its cells, for the macro step_differences. An event is an adjustment, or the
   migration that meets a control total in one year.

   Every cell loses the event's mean rate, tilted toward the ages that move most:

       out-migrants = people at risk x mean rate x (1 + (1 - mean rate) x excess / (1 + mean rate x largest excess))

       mean rate = the event's out-migrants / all its people at risk
       excess    = the cell's weight / the mean weight of all those people - 1

   Three properties let you check the formula:
   - The excesses average zero over the people, so the cells' out-migrants sum to the event's.
   - When few people leave, a cell's rate is in proportion to its weight.
   - The tilt fades as the mean rate nears 1, so it never takes more people from a cell than the cell has.
   An adjustment gives every cell the same weight. It has no excess, and so takes the same share of each cell.

   `event_cells` has one row for each path, event_id and cell_id in one year, with:
   - net_migrants_of_event: the whole event's. If it is positive, people arrive and the event has no out-migrants.
   - able_to_leave: the cell's people who could leave, and share_of_ages: the share of them that the event's ages cover.
   - out_migration_weight: the cell's weight, by age.
   - in_migrants and the labels in the last select, which are only passed along.

   Returns each row of `event_cells`, with the event's out_migrants_of_event and the cell's out_migrants. An adjustment
   may ask for more people than there are, and this macro does not limit it. #}
{% macro out_migrants_by_cell(event_cells) -%}
    with event_sums as (
        select
            *,
            -least(net_migrants_of_event, 0) as out_migrants_of_event,
            share_of_ages * able_to_leave as at_risk,
            sum(share_of_ages * able_to_leave) over one_event as at_risk_in_event,
            sum(out_migration_weight * able_to_leave) over one_event
            / nullif(sum(able_to_leave) over one_event, 0) as mean_weight,
            max(out_migration_weight) over one_event as largest_weight,
            count(*) over one_event as cells_in_event
        from {{ event_cells }}
        window one_event as (partition by path, event_id)
    ),

    out_migration_rates as (
        select
            *,
            out_migrants_of_event / nullif(at_risk_in_event, 0) as mean_rate,
            out_migration_weight / mean_weight - 1 as excess,
            largest_weight / mean_weight - 1 as largest_excess,
            1 + (1 - mean_rate) * excess / (1 + mean_rate * largest_excess) as tilt
        from event_sums
    )

    select
        path,
        method,
        source_line,
        year,
        batch_id,
        is_adjustment,
        is_group_quarters,
        county_fips,
        cell_id,
        first_age,
        last_age,
        able_to_leave,
        in_migrants,
        out_migrants_of_event,
        -- With nobody at risk, the cells are asked for equal numbers, so that the request is seen and can be refused.
        if(at_risk_in_event > 0, at_risk * mean_rate * tilt, out_migrants_of_event / cells_in_event) as out_migrants
    from out_migration_rates
{%- endmacro %}
