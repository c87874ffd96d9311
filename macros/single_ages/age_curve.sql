{# The smooth curve that carries a figure gradually from one five-year age group to the next.

   The curve is a monotone cubic through the running total of the groups' figures, so it is never negative.
   Within one group it is set by two slopes, one at each end. A slope is the curve's height at that end, as a multiple
   of its average height in the group. If both slopes are 1, each age gets a fifth of the group.

   The macros are used in order: with_slopes, then share_by_curve.
   Views and stored macros keep this SQL, so it must run on DuckDB 1.1. #}


{# Finds the slopes at which each group meets its neighbors.

   - `groups` is a relation with the `keys`, age_start and `scale`, the figure that the curve follows. It must not have
     the group of 85 and over, which is not five years wide and so is no guide to its neighbor.
   - `keys` names the columns of one unbroken series of ages, such as 'county_fips, race, sex'.

   Returns the rows of `groups` with two more columns: slope_in at the group's young end, and slope_out at its old end.
   Two groups meet at the harmonic mean of their scales, so

       slope = 2 * neighbor / (neighbor + scale) = 2 - 2 * scale / (neighbor + scale)

   A group of 100 beside a group of 300 has the slope 1.5 on that side. With no neighbor, or where both groups are
   empty, the slope is 1. The exception is the old end of 80-84, where the curve runs on at half of its earlier pace:
   a slope_in of 1.2 gives a slope_out of 0.9. #}
{% macro with_slopes(groups, keys) -%}
    select
        *,
        coalesce(2 - 2 * scale / nullif(lag(scale) over by_age + scale, 0), 1) as slope_in,
        case
            when age_start = 80 then 1 + (1 - slope_in) / 2
            else coalesce(2 - 2 * scale / nullif(lead(scale) over by_age + scale, 0), 1)
        end as slope_out
    from {{ groups }}
    window by_age as (partition by {{ keys }} order by age_start)
{%- endmacro %}


{# Returns an expression for one age's share of its group, on a row that has slope_out.
   `fifth` is the age's position in the group, from 0 to 4. `slope_in` is SQL for the slope at the group's young end.

   The share of the group that lies before the point t, from 0 to 1, is the Hermite cubic

       (3t^2 - 2t^3) + slope_in * (t^3 - 2t^2 + t) + slope_out * (t^3 - t^2)

   Each list below says how much one of those three terms rises over each fifth of the way, in 125ths. #}
{% macro share_by_curve(fifth, slope_in='slope_in') -%}
    {%- set rise_of_first_term = [13, 31, 37, 31, 13] -%}
    {%- set rise_with_slope_in = [16, 2, -6, -8, -4] -%}
    {%- set rise_with_slope_out = [-4, -8, -6, 2, 16] -%}
    (
        {{ rise_of_first_term[fifth] }} + {{ rise_with_slope_in[fifth] }} * {{ slope_in }}
        + {{ rise_with_slope_out[fifth] }} * slope_out
    ) / 125
{%- endmacro %}
