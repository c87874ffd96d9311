{# Ages `households` by one step, with deaths and births. Gives `cohorts`, and `youngest_and_oldest` for the newborn and
   85+. #}
{% macro cc_survive_and_give_birth() -%}
    cohorts as materialized (
        select
            households.run_id,
            rates.year,
            rates.next_cell_id as cell_id,
            rates.county_id,
            rates.next_group_id as group_id,
            rates.county_race_id,
            rates.joins_open_group,
            households.people as start,
            households.people * exp(-rates.hazard * runs.mortality_multiple) as alive,
            households.people * rates.births_per_step * runs.fertility_multiple as births,
            rates.next_internal_migration * runs.migration_multiple + rates.next_immigration as migrants
        from households
        inner join runs on households.run_id = runs.run_id
        inner join rates
            on
                runs.launch_year = rates.launch_year
                and households.year + 5 = rates.year
                and households.cell_id = rates.cell_id
        where households.measure = 'population'
    ),

    born as (
        select
            run_id,
            year,
            county_race_id,
            sum(births) as births
        from cohorts
        where births > 0 or joins_open_group  -- far fewer rows, and still one for every county and race
        group by all
    ),

    youngest_and_oldest as materialized (
        select
            run_id,
            year,
            cell_id,
            rates.county_id,
            rates.group_id,
            0 as start,
            born.births * rates.share_of_births as births,
            born.births * rates.share_of_births * exp(-rates.newborn_hazard * runs.mortality_multiple) as alive,
            rates.internal_migration * runs.migration_multiple + rates.immigration as migrants
        from born
        inner join runs using (run_id)
        inner join rates using (launch_year, year, county_race_id)
        where rates.newborn_hazard is not null

        union all

        select
            run_id,
            year,
            cell_id,
            county_id,
            group_id,
            sum(start),
            0,
            sum(alive),
            any_value(migrants)
        from cohorts
        where joins_open_group
        group by run_id, year, cell_id, county_id, group_id
    )
{%- endmacro %}
