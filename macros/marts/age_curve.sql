{# The smooth curve that divides a five-year age group among its five single ages.

   The curve is a monotone cubic through the cumulative counts of the groups, so no age gets a negative share.
   Within one group it is set by two slopes, one at each end. A slope is the number of people per year of age at that
   end, as a multiple of the group's average. If both slopes are 1, each age gets a fifth of the group.

   The macros are used in order: with_slopes, edge_slopes, share_by_curve.
   Views and stored macros keep this SQL, so it must run on DuckDB 1.1. #}


{# Finds the slopes at which each group meets its neighbors.

   - `groups` is a relation with the `keys`, age_start and people.
   - `keys` names the columns of one series of ages, such as 'county_fips, race, sex'.

   Returns the rows of `groups` with two more columns: `younger` and `older`, the slopes where the group meets the
   younger and the older group. Two groups meet at the harmonic mean of their sizes, so

       slope = 2 * neighbor / (neighbor + people) = 2 - 2 * people / (neighbor + people)

   A group of 100 beside a group of 300 has the slope 1.5 on that side. With no neighbor, or where both groups are
   empty, the slope is 1. #}
{% macro with_slopes(groups, keys) -%}
    select
        *,
        coalesce(2 - 2 * people / nullif(lag(people) over by_age + people, 0), 1) as younger,
        coalesce(2 - 2 * people / nullif(lead(people) over by_age + people, 0), 1) as older
    from {{ groups }}
    window by_age as (partition by {{ keys }} order by age_start)
{%- endmacro %}


{# Chooses the slopes that the curve uses. Returns two columns for a select from the rows of with_slopes: `slope_in`
   at the group's young end, and `slope_out` at its old end.

   `has_pattern` is an SQL condition: that the county's single ages were observed. Where it holds, four groups lack a
   comparable neighbor on one side. Nothing comes before 0-4, the group after 80-84 is open-ended, and 10-14 and 30-34
   border on the ages of college and first jobs. Such a group runs on straight from its other side, which makes its
   two slopes average 1. Otherwise a college's students would make 14-year-olds of those aged 10. #}
{% macro edge_slopes(has_pattern) -%}
    case when {{ has_pattern }} and age_start in (0, 30) then 2 - older else younger end as slope_in,
    case when {{ has_pattern }} and age_start in (10, 80) then 2 - younger else older end as slope_out
{%- endmacro %}


{# Returns an expression for one age's share of its group, on a row that has slope_in and slope_out.
   `fifth` is the age's position in the group, from 0 to 4.

   The share of the group that lies before the point t, from 0 to 1, is the Hermite cubic

       (3t^2 - 2t^3) + slope_in * (t^3 - 2t^2 + t) + slope_out * (t^3 - t^2)

   Each list below says how much one of those three terms rises over each fifth of the way, in 125ths. #}
{% macro share_by_curve(fifth) -%}
    {%- set rise_of_first_term = [13, 31, 37, 31, 13] -%}
    {%- set rise_with_slope_in = [16, 2, -6, -8, -4] -%}
    {%- set rise_with_slope_out = [-4, -8, -6, 2, 16] -%}
    (
        {{ rise_of_first_term[fifth] }} + {{ rise_with_slope_in[fifth] }} * slope_in
        + {{ rise_with_slope_out[fifth] }} * slope_out
    ) / 125
{%- endmacro %}
