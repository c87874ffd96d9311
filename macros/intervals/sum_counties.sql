{# Sums counties to states, areas and the nation, with 80% bounds.

   Counties' errors partly cancel, so a place's bounds are closer than the sum of its counties' bounds. Let d be a
   county's distance from its projection to one bound, in people, and r the correlation of two counties' errors. Then

       place's distance = √(Σ d² + 2 Σ r × d × d')

   where the second sum is over all pairs of counties. Two counties of one state, 300 and 400 people from their upper
   bounds, are together √(300² + 400² + 2 × 0.35 × 300 × 400) = 578 from theirs.
   Warehouses keep this SQL, so it must run on DuckDB 1.1. #}


{# Sums one figure with its bounds, and any other figures without bounds.

   `counties` is a relation with one row for each of `keys` and county_fips. It has the figure, lower_80, upper_80 and
   is_extrapolated, which is null where the bounds are a method's own low and high projections, and not an interval.
   `members` is a relation with a row for each place and each of its counties: level, area and county_fips.
   `keys` is the text of the columns that identify one projection, such as 'method, scenario, year'.
   `people` is the name of the figure's column, and `others` is a list of further columns to sum.

   Returns one row for each of `keys`, level and area, with the figure, the `others`, lower_80, upper_80 and
   is_extrapolated. A place is left out if the figure is null in one of its counties. #}
{% macro sum_counties(counties, members, keys, people, others=[]) -%}
    -- The correlation depends on whether two counties share a state, so each place is first summed within each state.
    -- A county's state is the first two digits of its code.
    with sums_by_state as (
        select
            {{ keys }},
            level,
            area,
            sum({{ people }}) as {{ people }},
            {% for other in others %}
                sum({{ other }}) as {{ other }},
            {% endfor %}
            sum(lower_80) as low_path,
            sum(upper_80) as high_path,
            sum({{ people }} - lower_80) as distances_below,
            sum(upper_80 - {{ people }}) as distances_above,
            sum(({{ people }} - lower_80) * ({{ people }} - lower_80)) as squares_below,
            sum((upper_80 - {{ people }}) * (upper_80 - {{ people }})) as squares_above,
            bool_or(is_extrapolated) as is_extrapolated,
            bool_and({{ people }} is not null) as has_every_county
        from {{ counties }}
        inner join {{ members }} using (county_fips)
        group by {{ keys }}, level, area, left(county_fips, 2)
    ),

    sums_by_place as (
        select
            {{ keys }},
            level,
            area,
            sum({{ people }}) as {{ people }},
            {% for other in others %}
                sum({{ other }}) as {{ other }},
            {% endfor %}
            sum(low_path) as low_path,
            sum(high_path) as high_path,
            sqrt({{ variance_of_county_totals('distances_below', 'squares_below') }}) as distance_below,
            sqrt({{ variance_of_county_totals('distances_above', 'squares_above') }}) as distance_above,
            bool_or(is_extrapolated) as is_extrapolated
        from sums_by_state
        group by {{ keys }}, level, area
        -- A sum that lacks a county would pass for the whole place.
        having bool_and(has_every_county)
    )

    -- No bound is negative. A method's own low and high projections (low_path and high_path) simply add up.
    select
        {{ keys }},
        level,
        area,
        {{ people }},
        {% for other in others %}
            {{ other }},
        {% endfor %}
        case
            when is_extrapolated is null then low_path
            else greatest(0, {{ people }} - distance_below)
        end as lower_80,
        case
            when is_extrapolated is null then high_path
            else greatest(0, {{ people }} + distance_above)
        end as upper_80,
        is_extrapolated
    from sums_by_place
{%- endmacro %}


{# The next three macros are aggregates over the states of one place. Each returns the square of the place's distance.
   In each state's row, the column `distances` is Σ d over the place's counties there, and `squares` is Σ d². #}

{# For errors in counties' totals. The correlations are near their averages for launch years since 1995. They are
   constants because one period's errors have put the first anywhere from 0.05 to 0.7. #}
{% macro variance_of_county_totals(distances, squares) -%}
    {{ variance_of_county_sum(distances, squares, within_state=0.35, between_states=0.07) }}
{%- endmacro %}


{# For errors in the share of a band of ages. They go together more than those of totals, because births and survival
   change everywhere at once. #}
{% macro variance_of_county_shares(distances, squares) -%}
    {{ variance_of_county_sum(distances, squares, within_state=0.5, between_states=0.3) }}
{%- endmacro %}


{# The equation at the top of this file, without listing the pairs. `within_state` and `between_states` are the two
   correlations. Read the terms from last to first:
   - The square of the whole sum holds every pair of counties, and gives each pair the correlation between states.
   - The square of a state's sum holds the pairs of that state, and raises them to the correlation within a state.
   - The counties' own squares raise each county's correlation with itself to 1. #}
{% macro variance_of_county_sum(distances, squares, within_state, between_states) -%}
    (1 - {{ within_state }}) * sum({{ squares }})
    + ({{ within_state }} - {{ between_states }}) * sum({{ distances }} ** 2)
    + {{ between_states }} * sum({{ distances }}) ** 2
{%- endmacro %}
