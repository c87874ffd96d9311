{# Spreads each period's births or deaths over its years, along a smooth curve that keeps the period's total.

   The curve is a monotone cubic through the cumulative events. Within one period it is set by two *slopes*, one at each
   end. A slope is the events a year at that end, as a multiple of the period's average. If both slopes are 1, the
   period's years are all alike. The share of the period's events that come before the point t, from 0 to 1, is

       (3t^2 - 2t^3) + slope_in * (t^3 - 2t^2 + t) + slope_out * (t^3 - t^2)

   Two periods meet on the straight line between their averages, each placed at the middle of its period. So the years
   make no step at the edge, and a steady trend stays steady, whatever the periods' lengths. At the first or last period
   of a series, the curve runs on straight from the other end, which makes the two slopes average 1.

   - `periods` is a relation with the `keys`, period_end, years (the period's length) and period_events.
   - `keys` names the columns of one unbroken series of periods, such as 'scenario, county_fips, component'.
   - `in_year` is a year, as SQL. Only the period that holds it is spread, so `periods` needs only that period and the
     one on either side.

   Returns one row for each of `keys` and year of that period, with the columns of `periods`, `year` and `events`.
   Stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro spread_over_years(periods, keys, in_year) -%}
    {#- With both slopes from 0 to 3, the cubic never turns down, so no year has fewer than no events. -#}
    {%- set steepest_slope = 3 -%}
    with averages as (
        select
            *,
            period_events / years as events_a_year
        from {{ periods }}
    ),

    -- The events a year where each period meets the next. The last period has none.
    with_later_edges as (
        select
            *,
            case
                when lead(years) over in_order is not null
                    then least(
                        (events_a_year * lead(years) over in_order + years * lead(events_a_year) over in_order)
                        / (years + lead(years) over in_order),
                        {{ steepest_slope }} * least(events_a_year, lead(events_a_year) over in_order)
                    )
            end as at_later_edge
        from averages
        window in_order as (partition by {{ keys }} order by period_end)
    ),

    with_edge_slopes as (
        select
            *,
            lag(at_later_edge) over in_order / nullif(events_a_year, 0) as toward_earlier,
            at_later_edge / nullif(events_a_year, 0) as toward_later
        from with_later_edges
        window in_order as (partition by {{ keys }} order by period_end)
        qualify {{ in_year }} between period_end - years + 1 and period_end
    ),

    period_years as (
        select
            *,
            greatest(coalesce(toward_earlier, 2 - toward_later, 1), 0) as slope_in,
            greatest(coalesce(toward_later, 2 - toward_earlier, 1), 0) as slope_out,
            unnest(range(years)) as years_gone
        from with_edge_slopes
    )

    select
        * exclude (events_a_year, at_later_edge, toward_earlier, toward_later, slope_in, slope_out, years_gone),
        period_end - years + years_gone + 1 as year,
        period_events * (
            {{ share_of_period_before('(years_gone + 1) / years') }}
            - {{ share_of_period_before('years_gone / years') }}
        ) as events
    from period_years
{%- endmacro %}


{# Returns an expression for the cubic above at the point `t`, which is SQL, on a row with slope_in and slope_out.
   The macro share_by_curve is the same cubic, worked out in advance for the five fifths of an age group. #}
{% macro share_of_period_before(t) -%}
    {%- set t = '(' ~ t ~ ')' -%}
    (
        3 * {{ t }} ** 2 - 2 * {{ t }} ** 3
        + slope_in * ({{ t }} ** 3 - 2 * {{ t }} ** 2 + {{ t }})
        + slope_out * ({{ t }} ** 3 - {{ t }} ** 2)
    )
{%- endmacro %}
