{# From widths to a county's 80% bounds, and back. A width is an error on the scale of ln(people + 1):

       lower bound = (people + 1) × exp(-width below) - 1
       upper bound = (people + 1) × exp(width above) - 1

   So 10,000 people, with widths of 0.10 below and 0.12 above, have bounds of 9,048 and 11,275.
   Warehouses keep this SQL, so it must run on DuckDB 1.1, which has `case` but not `if`. #}


{# Gives bounds to counties' totals, households, age groups or races.

   `counties` is a relation with method, year, county_fips, the column named by `people`, lower_80 and upper_80.
   Those two are null, except in a method that has low and high projections of its own, which are kept.
   `widths` is a relation like the model `widths`. Its rows for a county have the widths `below` and `above`, and the
   county's size_class (a range of populations). Its rows for an age group or a race have `of_share`, the width of that
   part's share of its county. A part's width on each side is √(county's width² + of_share²).
   `level` says what the rows of `counties` are: 'county', 'households', 'county_age' or 'county_race'.
   `part` names the column that holds the age_start or the race, at the last two levels.
   `whole` may then name a column with the county's total. No part's upper bound will pass that total's.
   `is_main` is false for backtests, whose rows must also have a launch_year.

   Returns every row and column of `counties`, with lower_80 and upper_80 filled in, and with is_extrapolated: whether
   the year lies past the longest tested horizon. It is null where the method has no widths. #}
{% macro with_bounds(counties, widths, level='county', people='population', part=none, whole=none, is_main=true) -%}
    {% if not part %}
        -- A county's total, or its households, has widths of its own.
        select
            given.* exclude (lower_80, upper_80),
            {{ interval_bounds('given.' ~ people, 'county') }},
            county.is_extrapolated
        from {{ counties }} as given
        left join (select * from {{ widths }} where is_main = {{ is_main }} and level = '{{ level }}') as county
            on given.county_fips = county.county_fips and {{ is_same_projection('given', 'county', is_main) }}
    {% else %}
        -- An age group or a race has the widths of its county's total, and the width of its share of that total.
        select
            given.* exclude (lower_80, upper_80),
            {{ interval_bounds(
                people='given.' ~ people,
                county='county',
                share='share.of_share',
                most=upper_bound(whole, 'county.above') if whole else none
            ) }},
            county.is_extrapolated
        from {{ counties }} as given
        left join (select * from {{ widths }} where is_main = {{ is_main }} and level = 'county') as county
            on given.county_fips = county.county_fips and {{ is_same_projection('given', 'county', is_main) }}
        left join (select * from {{ widths }} where is_main = {{ is_main }} and level = '{{ level }}') as share
            on
                given.{{ part }}::text = share.part
                and {{ is_same_projection('given', 'share', is_main) }}
                {% if level == 'county_age' %}
                    -- The counties of one size class have the same widths for the shares of their ages.
                    and county.size_class = share.size_class
                {% else %}
                    and given.county_fips = share.county_fips
                {% endif %}
    {% endif %}
{%- endmacro %}


{# A join condition: the rows with the aliases `one` and `other` have the same method and year. Unless `is_main`, they
   must have the same launch year too, since there are several backtests. #}
{% macro is_same_projection(one, other, is_main) -%}
    {{ one }}.method = {{ other }}.method and {{ one }}.year = {{ other }}.year
    {%- if not is_main %} and {{ one }}.launch_year = {{ other }}.launch_year{% endif %}
{%- endmacro %}


{# Two columns for a select list: lower_80 and upper_80 around the expression `people`.

   `county` is the alias of a relation with the widths `below` and `above`.
   `share` is the width of an age group's or a race's share, which is added to both as an independent error.
   `most` is a limit on the upper bound.
   The select's input must have a lower_80 and an upper_80. Where they are not null, they are a method's own low and
   high projections, and are kept. With neither those nor widths, the bounds are null. #}
{% macro interval_bounds(people, county, share=none, most=none) -%}
    {%- set width_below = in_quadrature(county ~ '.below', share) if share else county ~ '.below' -%}
    {%- set width_above = in_quadrature(county ~ '.above', share) if share else county ~ '.above' -%}
    {%- set upper = upper_bound(people, width_above) -%}
    coalesce(lower_80, {{ lower_bound(people, width_below) }}) as lower_80,
    coalesce(upper_80, {{ at_most(upper, most) if most else upper }}) as upper_80
{%- endmacro %}


{# The bound that lies `width` below `people`, but not below zero. It is null if the width is null.
   Both bounds are written as `people` and a distance, so that a width of zero gives exactly `people`. #}
{% macro lower_bound(people, width) -%}
    case when {{ width }} is not null then greatest({{ people }} - ({{ people }} + 1) * (1 - exp(-{{ width }})), 0) end
{%- endmacro %}


{# The bound that lies `width` above `people`. #}
{% macro upper_bound(people, width) -%}
    ({{ people }} + ({{ people }} + 1) * (exp({{ width }}) - 1))
{%- endmacro %}


{# The reverse of those two macros: the width that leads from `people` to `bound`, on either side. #}
{% macro width_of(bound, people) -%}
    abs(ln(({{ bound }} + 1) / ({{ people }} + 1)))
{%- endmacro %}


{# The smaller of `bound` and `most`. A null bound stays null, where SQL's `least` would return `most`. #}
{% macro at_most(bound, most) -%}
    case when {{ most }} < {{ bound }} then {{ most }} else {{ bound }} end
{%- endmacro %}


{# The size of two independent errors together: √(one² + other²). #}
{% macro in_quadrature(one, other) -%}
    sqrt(({{ one }}) * ({{ one }}) + ({{ other }}) * ({{ other }}))
{%- endmacro %}


{# The reverse of in_quadrature: what is left of the error `combined` without its independent part `known`.
   That is √(combined² - known²), or zero if the known part is the larger. #}
{% macro independent_remainder(combined, known) -%}
    sqrt(greatest(({{ combined }}) ** 2 - ({{ known }}) ** 2, 0))
{%- endmacro %}
