{# Sums counties to places, with the bounds of `people`, for each of `keys`. `counties` has the keys, county_fips,
   `people`, lower_80, upper_80, is_extrapolated, and the `others` to sum. `members` has level, area and county_fips. #}
{% macro sum_counties(counties, members, keys, people, others=[]) -%}
    with by_state as (
        select
            {{ keys }},
            members.level,
            members.area,
            {% for name in [people, 'lower_80', 'upper_80'] + others %}
                sum({{ name }}) as {{ name }},
            {% endfor %}
            sum(counties.{{ people }} - counties.lower_80) as below,
            sum((counties.{{ people }} - counties.lower_80) ** 2) as below_squares,
            sum(counties.upper_80 - counties.{{ people }}) as above,
            sum((counties.upper_80 - counties.{{ people }}) ** 2) as above_squares,
            bool_or(is_extrapolated) as is_extrapolated,
            bool_and(counties.{{ people }} is not null) as is_whole
        from {{ counties }} as counties
        inner join {{ members }} as members using (county_fips)
        group by {{ keys }}, members.level, members.area, left(county_fips, 2)
    )

    select
        {{ keys }},
        level,
        area,
        {% for name in [people] + others %}
            sum({{ name }}) as {{ name }},
        {% endfor %}
        {{ bounds_of_sum('by_state.' ~ people, variance_of_sum('below'), variance_of_sum('above')) }},
        bool_or(is_extrapolated) as is_extrapolated
    from by_state
    group by {{ keys }}, level, area
    -- A sum that lacks a county would pass for the whole.
    having bool_and(is_whole)
{%- endmacro %}


{# Aggregates over the rows of `by_state`. A method's own low and high paths, which have no flag, simply add up. #}
{% macro bounds_of_sum(people, variance_below, variance_above, most='null') -%}
    {% for bound, sign, variance in [('lower_80', '-', variance_below), ('upper_80', '+', variance_above)] %}
        case
            when bool_or(by_state.is_extrapolated) is null then sum({{ bound }})
            else {{ at_most('greatest(0, sum(' ~ people ~ ') ' ~ sign ~ ' sqrt(' ~ variance ~ '))', most if loop.last else 'null') }}
        end as {{ bound }}{{ ',' if loop.first }}
    {% endfor %}
{%- endmacro %}


{# Over rows that have a state's sum of its counties' distances to a bound, `part`, and of their squares. Counties err
   with one correlation within a state and one between states. These are constants because one period's errors have
   put the first anywhere from 0.05 to 0.7. #}
{% macro variance_of_sum(part, within=0.35, between=0.07) -%}
    (1 - {{ within }}) * sum({{ part }}_squares)
    + ({{ within }} - {{ between }}) * sum({{ part }} ** 2)
    + {{ between }} * sum({{ part }}) ** 2
{%- endmacro %}
