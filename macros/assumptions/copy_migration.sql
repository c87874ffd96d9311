{# Gives a path that sets fertility the migrants of its migration_path, the same scenario with steady fertility.
   A change in fertility therefore leaves the people who were born before the launch exactly as they were.
   Numbers of migrants are copied, not rates, even for cohorts born since the launch, whose sizes differ between paths.
   This is a part of one five-year step of a scenario of assumptions (the model assumed_steps).

   cells        One row for each path and cell, with migration_path, age_start, launch_year, the step's end_year, and
                the `survivors` that the cell would have if nobody moved.
   moved_cells  One row for each cell of each migration_path, with its `survivors`, the planned_migrants that it was to
                have, and its end_population after the migrants that it did have.

   Returns the rows of `cells` whose migration_path is another path, with all of their columns and these:
     planned_migrants    The net migrants that the cell was to have on the migration_path.
     planned_population  The cell's own survivors, plus the net migrants that it did have on the migration_path.
                         The macro cover_shortfalls deals with a negative one.
     shares_shortfalls   Whether that macro may take out-migrants from the cell. It may if the cohort was born since
                         the launch. Children under five are left out, since the step's births are not yet known. #}
{% macro copy_migration(cells, moved_cells) -%}
    select
        cells.*,
        steady.planned_migrants,
        cells.survivors + steady.end_population - steady.survivors as planned_population,
        cells.age_start > 0 and cells.age_start < cells.end_year - cells.launch_year as shares_shortfalls
    from {{ cells }} as cells
    inner join {{ moved_cells }} as steady using (migration_path, cell_id)
    where cells.path != cells.migration_path
{%- endmacro %}
