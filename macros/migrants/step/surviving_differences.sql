{# Ages migrants by one step and takes out their deaths, for the macro step_differences.

       survivors = people x five-year survival ratio ^ exposure

   `exposure` is the share of five years' risk that people meet in this step. The projection steps by age groups, so a
   cohort meets all five years' risk as it enters its next group (exposure 1), and none while it stays within a group
   (exposure 0). People who are 85+ already meet the risk of the years that pass. Residents of group quarters are
   replaced as they go, so they neither age nor die.
   In a step of two years, the exposure is 1 from age 23 to 25, 0 from age 20 to 22, and 2 / 5 for those already 85+.

   - `differences` has path, batch_id, is_group_quarters, cell_id, the single `age`, and `people`: how many more people
     there are than in the base projection at the start of the step, or how many fewer if it is negative.
   - `step` has one row for each path, with years_in_step, which is at most five.
   - `base` has one row for each path and cell at the end of the step, with the survival_ratio of those who enter the
     cell, and the survival_ratio_of_oldest of those who were 85+ already. Its share_staying, the share of a cohort's
     survivors that the base keeps in the county, is only passed along.

   Returns the surviving `people` in their new cells and ages. One row for each path, batch_id, is_group_quarters,
   cell_id, age and exposure, with the cell's share_staying. #}
{% macro surviving_differences(differences, step, base) -%}
    with one_step_older as (
        select
            path,
            earlier.batch_id,
            earlier.is_group_quarters,
            if(earlier.is_group_quarters, earlier.age, least(earlier.age + step.years_in_step, 85)) as new_age,
            new_age // 5 - earlier.age // 5 as age_groups_entered,
            -- The next age group has the next cell_id.
            earlier.cell_id + age_groups_entered as new_cell_id,
            earlier.age = 85 as was_oldest,
            case
                when earlier.is_group_quarters then 0
                when was_oldest then step.years_in_step / 5
                else age_groups_entered
            end as exposure,
            earlier.people
        from {{ differences }} as earlier
        inner join {{ step }} as step using (path)
        -- This also drops the placeholder rows of step_differences, whose `people` is null.
        where earlier.people != 0
    )

    select
        older.path,
        older.batch_id,
        older.is_group_quarters,
        base.cell_id,
        older.new_age as age,
        older.exposure,
        base.share_staying,
        sum(
            older.people * if(older.was_oldest, base.survival_ratio_of_oldest, base.survival_ratio) ** older.exposure
        ) as people
    from one_step_older as older
    inner join {{ base }} as base on older.path = base.path and older.new_cell_id = base.cell_id
    group by all
{%- endmacro %}
