{# Shrinks the gap that out-migrants left, as far as they would have gone anyway. For the macro step_differences.

   A gap is a negative difference from the base projection. Where the base loses a cohort faster than death does, as a
   college town loses its graduates, the same share of those who were removed would have left by now:

       faded gap = gap - gap x (1 - share_staying ^ exposure) x share of the cell's gaps that is unfilled

   The last term is the cell's net gap over the sum of its gaps, in the household population. It is 1 if the cell has no
   in-migrants, and 0 if in-migrants have replaced all who left. A positive difference never fades.

   `survivors` has path, batch_id, is_group_quarters, cell_id, age, the difference `people`, and:
   - share_staying: the share of the cohort's five-year survivors that the base keeps.
   - exposure: the share of those five years that counts in this step. It is 0 in group quarters.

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

    select
        path,
        batch_id,
        is_group_quarters,
        cell_id,
        age,
        people - gap * share_leaving_anyway * coalesce(net_gap_of_cell / nullif(all_gaps_of_cell, 0), 0) as people
    from cell_gaps
{%- endmacro %}
