{# Ends a five-year step of a scenario of assumptions by filling ages 0-4 from the step's births:

       children under five = births * the share of their sex * their survival ratio + their net migrants

   cells   One row for each path and cell, with the columns selected below. `survivors` are the cell's people if nobody
           moved, planned_migrants are the net migrants that it is to have, and end_population is the result.
           At ages 0-4, the survivors and the end_population are stand-ins, which this macro replaces. Those rows also
           need their sex's share_of_births, and the survival_ratio from birth to the end of the step.
           start_population and share_of_step are only passed on.
   births  One row for each path and county_race_id, with its `births` of both sexes.

   Returns one row for each row of `cells`. `births` covers five years, and is 0 except at ages 0-4.
   A cell that is to lose more children than survive in it ends at zero. #}
{% macro add_newborns(cells, births) -%}
    with under_five as (
        select
            cells.*,
            coalesce(both_sexes.births, 0) * cells.share_of_births as births_of_sex
        from {{ cells }} as cells
        left join {{ births }} as both_sexes using (path, county_race_id)
        where cells.age_start = 0
    )

    select
        launch_year, path, end_year, county_race_id, cell_id, share_of_step, start_population, planned_migrants,
        0 as births,
        survivors,
        end_population
    from {{ cells }}
    where age_start > 0

    union all

    select
        launch_year, path, end_year, county_race_id, cell_id, share_of_step, start_population, planned_migrants,
        births_of_sex as births,
        births_of_sex * survival_ratio as survivors,
        greatest(births_of_sex * survival_ratio + planned_migrants, 0) as end_population
    from under_five
{%- endmacro %}
