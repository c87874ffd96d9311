{# The children born to migrants during one step, for the macro step_differences.

       children of each single age = women of childbearing age x child-woman ratio x the sex's share of births / 5

   The child-woman ratio counts living children of five single ages, hence the 5, and no deaths are taken out. A step of
   two years adds children aged 0 and 1. Women in group quarters have no children. Where women have left, both they and
   their children are negative numbers.

   For example, 100 women with a ratio of 0.5 have 10 children of each single age, about half of them girls. That is 50
   children in a step of five years, and 20 in a step of two. Children have their mother's county, race and batch.

   - `differences` has path, batch_id, is_group_quarters, cell_id and `people`: how many more people there are than in
     the base projection at the end of the step.
   - `step` has one row for each path, with its year and years_in_step.
   - `mover_cells` has each cell's county_id, county_race_id, age_start, is_mother (true for women aged 20 to 39),
     share_of_births (the share of newborns who are of its sex), and children_per_woman: the child-woman ratio of its
     state and race at the launch.
   - `fertility` may be none. It has path, year, county_id and a children_per_woman that is used where there is one.

   Returns the children as `people`. One row for each path, batch_id, cell_id and age, with is_group_quarters false. #}
{% macro births_to_differences(differences, step, mover_cells, fertility) -%}
    with mothers as (
        select path, batch_id, county_race_id, sum(people) as women
        from {{ differences }}
        inner join {{ mover_cells }} using (cell_id)
        where is_mother and not is_group_quarters
        group by all
    ),

    -- Each county and race has two: the girls and the boys aged 0-4.
    youngest_cells as (
        select cell_id, county_id, county_race_id, share_of_births, children_per_woman
        from {{ mover_cells }}
        where age_start = 0
    ),

    mothers_with_ratios as (
        select
            path,
            mothers.batch_id,
            mothers.women,
            youngest_cells.cell_id,
            youngest_cells.share_of_births,
            step.years_in_step,
            {% if fertility %}
                coalesce(fertility.children_per_woman, youngest_cells.children_per_woman) as child_woman_ratio
            {% else %}
                youngest_cells.children_per_woman as child_woman_ratio
            {% endif %}
        from mothers
        inner join youngest_cells using (county_race_id)
        inner join {{ step }} as step using (path)
        {% if fertility %}
            left join {{ fertility }} as fertility using (path, year, county_id)
        {% endif %}
    )

    select
        path,
        batch_id,
        false as is_group_quarters,
        cell_id,
        unnest(range(years_in_step))::int as age,
        women * share_of_births / 5 * child_woman_ratio as people
    from mothers_with_ratios
{%- endmacro %}
