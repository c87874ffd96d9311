{# Shrinks the gap that out-migrants left, as far as they would have gone anyway. For the macro step_differences.

   A gap is a negative difference from the base projection. Where the base loses a cohort faster than death does, as a
   college town loses its graduates, the same share of those who were removed would have left by now:

       faded gap = gap - gap x (1 - share_staying ^ exposure) x share of the cell's gaps that is unfilled

   The last term is the cell's net gap over the sum of its gaps, in the household population. It is 1 if the cell has no
   in-migrants, and 0 if in-migrants have replaced all who left. A positive difference never fades, because
   in-migrants are assumed not to move again.

   For example, with a share_staying of 0.4 and an exposure of 1, a gap of -100 becomes -40. If the cell also has
   50 in-migrants, only half of the gap is unfilled, and it becomes -70.

   `survivors` has one row for each path, batch_id, is_group_quarters, cell_id, age and exposure, in one step:
   - cell_id and age: the cell and the single year of age at the END of the step. 85 stands for 85 and over.
   - people: the difference, after the step's deaths.
   - share_staying: the share of the cohort's five-year survivors that the base keeps. It runs from 0 to 1, and is 1
     where the base has no net out-migration.
   - exposure: the share of those five years that counts in this step. All five count when people enter a new age
     group. So in a step of two years, it is 1 from age 23 to 25, and 0 from age 20 to 22. For people who were 85+
     already it follows the years, and is 2 / 5. It is 0 in group quarters.

   Returns each row of `survivors`, with path, batch_id, is_group_quarters, cell_id, age and the faded `people`. #}
{% macro faded_gaps(survivors) -%}
    with cell_gaps as (
        select
            *,
            least(people, 0) as gap,
            1 - share_staying ** exposure as share_leaving_anyway,
            least(sum(people * (not is_group_quarters)::int) over one_cell, 0) as net_gap_of_cell,
            sum(least(people, 0) * (not is_group_quarters)::int) over one_cell as all_gaps_of_cell
        from {{ survivors }}
        window one_cell as (partition by path, cell_id)
    )

    -- Where a cell has no gap in its household population, the unfilled share falls back to 0 and nothing fades.
    select
        path,
        batch_id,
        is_group_quarters,
        cell_id,
        age,
        people - gap * share_leaving_anyway * coalesce(net_gap_of_cell / nullif(all_gaps_of_cell, 0), 0) as people
    from cell_gaps
{%- endmacro %}
