{# Draws each event's out-migrants from its cells, for the macro step_differences. An event is an adjustment, or the
   migration that meets a control total in one year.

   Every cell loses the event's mean rate, tilted toward the ages that move most:

       out-migrants = people at risk x mean rate x (1 + (1 - mean rate) x excess / (1 + mean rate x largest excess))

       people at risk = able_to_leave x share_of_ages
       mean rate      = the event's out-migrants / all its people at risk
       excess         = the cell's weight / the mean weight of all those people - 1

   For example, 20 people leave two cells of 100, whose weights are 3 and 1. The mean rate is 0.1 and the excesses are
   0.5 and -0.5, so the cells lose 14.3 and 5.7 people. The rate is a share that leaves at once, and not a yearly rate.

   Three properties let you check the formula:
   - The excesses average zero over the people, so the cells' out-migrants sum to the event's.
   - When few people leave, a cell's rate is in proportion to its weight.
   - The tilt fades as the mean rate nears 1, so no cell loses more people than it has while that rate is at most 1.
     A control total is never negative, so its rate is at most 1. An adjustment's rate can be higher.
   An adjustment gives every cell the same weight. It has no excess, and so takes the same share of those at risk in
   each cell.

   `event_cells` has one row for each path, event_id and cell_id in one year, with:
   - net_migrants_of_event: the whole event's. If it is positive, people arrive and the event has no out-migrants.
   - able_to_leave: the cell's people who could leave, and share_of_ages: the share of them that the event's ages cover.
   - out_migration_weight: the cell's weight, by age.
   - is_adjustment (false for a control total), in_migrants and the other labels in the last select, which are only
     passed along.

   Returns each row of `event_cells`, with the event's out_migrants_of_event and the cell's out_migrants. An adjustment
   may ask for more people than there are, and this macro does not limit it. #}
{% macro out_migrants_by_cell(event_cells) -%}
    with event_sums as (
        select
            *,
            -least(net_migrants_of_event, 0) as out_migrants_of_event,
            share_of_ages * able_to_leave as at_risk,
            sum(share_of_ages * able_to_leave) over one_event as at_risk_in_event,
            -- The mean can leave out share_of_ages. Weights vary only for a control total, which covers whole cells,
            -- so that its share_of_ages is 1.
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
