{# The bounds of every group in county_groups, for each of `keys`. `counties` has the keys, county_fips,
   `people`, lower_80, upper_80 and is_extrapolated.

   Each side adds up like the spread of a sum, with one correlation within a state and one between states. They are
   constants because one period's errors have put the first anywhere from 0.05 to 0.7. #}
{% macro group_bounds(counties, keys, people) -%}
    {%- set within, between = 0.35, 0.07 -%}
    with by_state as (
        select
            {{ keys }},
            members.level,
            members.area,
            sum({{ people }}) as people,
            sum({{ people }} - lower_80) as below,
            sum(({{ people }} - lower_80) ** 2) as below_squares,
            sum(upper_80 - {{ people }}) as above,
            sum((upper_80 - {{ people }}) ** 2) as above_squares,
            bool_or(is_extrapolated) as is_extrapolated
        from {{ counties }}
        inner join {{ ref('county_groups') }} as members using (county_fips)
        group by {{ keys }}, members.level, members.area, left(county_fips, 2)
    )

    select
        {{ keys }},
        level,
        area,
        {% for bound, sign, side in [('lower_80', '-', 'below'), ('upper_80', '+', 'above')] %}
            greatest(0, sum(people) {{ sign }} sqrt(
                (1 - {{ within }}) * sum({{ side }}_squares)
                + ({{ within }} - {{ between }}) * sum({{ side }} ** 2)
                + {{ between }} * sum({{ side }}) ** 2
            )) as {{ bound }},
        {% endfor %}
        bool_or(is_extrapolated) as is_extrapolated
    from by_state
    where is_extrapolated is not null
    group by {{ keys }}, level, area
{%- endmacro %}
