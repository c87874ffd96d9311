{# Follows migrants forward in time, to find the difference that they make to a projection, which is called the base.
   Adjustments, and control totals that are met by migration, both use this macro.

   Only the *difference* from the base is stepped. In-migrants are a positive difference. Out-migrants leave a negative
   difference, called a *gap*, which ages and has children just as they would have. Ages are single years, so that any
   year and any band of ages is exact. Each step of this recursive query applies, to each cell:

       difference = survivors of the last difference + their births + in-migrants - out-migrants

   Each term is a macro in the folder macros/migrants/step.

   The arguments are relations:
   - `bases` has path, year, cell_id and population. A path's years are its steps, and are at most five years apart.
   - `events` says who comes or goes. It has one row for each path, year, event and cell that the event covers:
       path, year, event_id, cell_id
       first_age, last_age   The single ages that the event covers within the cell.
       people                The whole event's net migrants, negative if they leave. Null if the event has a total.
       total                 The population to which migration is to bring the event's cells, or else null.
       is_group_quarters     True if the migrants join or leave group quarters.
       batch_id              The migrants of events that share a batch_id are added up and stepped together.
       method, source_line   For the error that is raised if more people are to leave than live there.
   - `mover_cells` and `cohort_hazards` are shaped like the models of those names, and give the rates.
   - `moves` is optional. It says to which other counties a batch's out-migrants go: see with_destinations.
   - `fertility` is optional. It has path, year, county_id and children_per_woman, to replace that rate of mover_cells.

   Returns path, year, batch_id, is_group_quarters, cell_id, age, is_new and the difference, `people`. is_new is true
   for those who came or went in that year. Several rows may share those labels, so sum them. People who move to another
   county appear only as the gap at their origin. #}
{% macro step_differences(bases, events, mover_cells, cohort_hazards, moves=none, fertility=none) -%}
    with recursive base_years as (
        select distinct path, year from {{ bases }}
    ),

    steps as materialized (
        {{ steps_between_base_years('base_years') }}
    ),

    base_with_ratios as materialized (
        {{ base_survival_ratios(
            bases=bases, steps='steps', events=events, mover_cells=mover_cells, cohort_hazards=cohort_hazards
        ) }}
    ),

    differences (path, year, batch_id, is_group_quarters, cell_id, age, people, is_new) as (
        -- Each path starts with a placeholder: a row with no cell, which keeps it going until someone comes or goes.
        select path, min(year), null::int, null::boolean, null::int, null::int, null::double, null::boolean
        from base_years
        group by path

        union all

        (
            -- Within these parentheses, `differences` holds only the rows that the previous step made.
            with this_step as materialized (
                select steps.path, steps.year, steps.year - steps.earlier_year as years_in_step
                from steps
                semi join differences on steps.path = differences.path and steps.earlier_year = differences.year
            ),

            this_base as materialized (
                select * from base_with_ratios
                semi join this_step using (path, year)
            ),

            -- 1. The previous difference grows older, and some of its people die.
            survivors as (
                {{ surviving_differences(differences='differences', step='this_step', base='this_base') }}
            ),

            -- 2. A gap closes as far as its people would have left anyway.
            faded as materialized (
                {{ faded_gaps('survivors') }}
            ),

            -- 3. The women of the difference have children.
            births as (
                {{ births_to_differences(
                    differences='faded', step='this_step', mover_cells=mover_cells, fertility=fertility
                ) }}
            ),

            carried_forward as materialized (
                select path, batch_id, is_group_quarters, cell_id, age, people from faded
                union all
                select path, batch_id, is_group_quarters, cell_id, age, people from births
            ),

            -- 4. The base plus that difference is who lives in each cell. No gap may be larger than its cell.
            cell_residents as materialized (
                {{ residents_before_migration(base='this_base', differences='carried_forward', moves=moves) }}
            ),

            carried_within_base as (
                select
                    path,
                    carried_forward.batch_id,
                    carried_forward.is_group_quarters,
                    cell_id,
                    carried_forward.age,
                    carried_forward.people
                    * if(carried_forward.people < 0, cell_residents.share_of_gap_kept, 1) as people
                from carried_forward
                inner join cell_residents using (path, cell_id)
            ),

            -- 5. This year's events bring in-migrants, and then take out-migrants.
            event_cells as (
                {{ net_migrants_of_events(
                    events=events, step='this_step', residents='cell_residents', mover_cells=mover_cells
                ) }}
            ),

            with_in_migrants as (
                {{ in_migrants_by_cell('event_cells') }}
            ),

            with_out_migrants as materialized (
                {{ out_migrants_by_cell('with_in_migrants') }}
            ),

            new_migrants as (
                {{ net_migrants_by_single_age('with_out_migrants') }}
            ),

            refusals as (
                {{ refuse_too_many_out_migrants('with_out_migrants') }}
            ),

            next_differences as (
                select *, false as is_new from carried_within_base
                union all by name
                select *, true as is_new from new_migrants
                union all by name
                -- The placeholder for the next step.
                select path from this_step
            )

            select path, year, batch_id, is_group_quarters, cell_id, age, people, is_new
            from next_differences
            inner join this_step using (path)
            -- This join removes no row. It makes DuckDB compute is_refused, which raises the error if there is one.
            anti join (select path from refusals where is_refused) using (path)
        )
    )

    -- A placeholder's `people` is null, so this drops the placeholders too.
    select path, year, batch_id, is_group_quarters, cell_id, age, people, is_new
    from differences
    where people != 0
{%- endmacro %}
