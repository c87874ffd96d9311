{# How many people each of this year's events brings or takes, and the weights by which its cells share them.
   For the macro step_differences. An event is of one of two kinds:

   kind              net migrants              weight of an age: in-migrants   weight of an age: out-migrants
   an adjustment     its `people`              share_of_movers                 1
   a control total   its `total` - residents   share_of_movers x mobility      share_of_movers x mobility

   share_of_movers is an age group's share of all migrants, in Rogers and Castro's schedule of migration by age. The
   18 shares sum to 1: ages 0-4 have 0.097, ages 20-24 have the most, 0.182, and ages 60-64 have 0.017.
   A control total is met by *net* migration, in which the moves of the old nearly cancel. So the macro `mobility`
   lowers its weights: it is 1 up to age 30, and falls in a straight line to 0.5 at 60 and 0.08 at 85.

   A control total covers whole cells, so all the residents of its cells count toward it. An adjustment may cover only
   some ages of a cell, except that it covers 85+ wholly or not at all.

   - `events` has one row for each path, year, event_id and cell_id, with the single ages first_age to last_age that it
     covers there, either `people` or `total`, and batch_id, is_group_quarters, method and source_line.
   - `step` has the one year of each path that is being stepped to.
   - `residents` has the residents and group_quarters_residents of each path and cell, before these events.
     For adjustments, residents include the people in group quarters. For control totals, the caller has taken group
     quarters out of both the residents and the total.
   - `mover_cells` has each cell's county_fips, age_start, share_of_movers, and county_race_population: the household
     population of its county and race at the launch.

   Returns one row for each path, event and cell in that year, with the labels of `events` and:
   - net_migrants_of_event: the whole event's, repeated in each of its cells. It is negative if people leave.
   - is_adjustment: true for an adjustment, and false for a control total.
   - share_of_ages: the share of the cell's single ages that the event covers. Ages 18-24 cover 0.4 of the group 15-19.
   - in_migration_weight: the cell's share of the event's in-migrants is in proportion to this.
   - out_migration_weight: how likely each of the cell's people is to leave, relative to those of the other cells.
   - eligible_residents: the residents who could leave. For an event in group quarters, only those who live in them. #}
{% macro net_migrants_of_events(events, step, residents, mover_cells) -%}
    with events_of_this_year as (
        select * from {{ events }}
        semi join {{ step }} using (path, year)
    ),

    cells_of_events as (
        select
            events_of_this_year.*,
            movers.county_fips,
            movers.county_race_population,
            before_events.residents,
            before_events.group_quarters_residents,
            total is null as is_adjustment,
            -- The group 85+ counts as one single age.
            if(first_age = 85, 1, (last_age - first_age + 1) / 5) as share_of_ages,
            movers.share_of_movers * if(is_adjustment, 1, {{ mobility('movers.age_start') }}) as age_weight
        from events_of_this_year
        inner join {{ residents }} as before_events using (path, cell_id)
        inner join {{ mover_cells }} as movers using (cell_id)
    )

    select
        path,
        method,
        source_line,
        year,
        event_id,
        batch_id,
        is_adjustment,
        is_group_quarters,
        county_fips,
        cell_id,
        first_age,
        last_age,
        share_of_ages,
        coalesce(people, total - sum(residents) over (partition by path, event_id)) as net_migrants_of_event,
        -- In-migrants have the county's racial mix at the launch, and the two sexes have equal weights.
        share_of_ages * age_weight * county_race_population as in_migration_weight,
        if(is_adjustment, 1, age_weight) as out_migration_weight,
        if(is_group_quarters, group_quarters_residents, residents) as eligible_residents
    from cells_of_events
{%- endmacro %}
