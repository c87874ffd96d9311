{# The bounds of every group in county_groups, for each of `keys`. `counties` has the keys, county_fips,
   `people`, lower_80, upper_80 and is_extrapolated. #}
{% macro group_bounds(counties, keys, people) -%}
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
            greatest(0, sum(people) {{ sign }} sqrt({{ variance_of_sum(side) }})) as {{ bound }},
        {% endfor %}
        bool_or(is_extrapolated) as is_extrapolated
    from by_state
    where is_extrapolated is not null
    group by {{ keys }}, level, area
{%- endmacro %}


{# Over rows that have a state's sum of its counties' distances to a bound, `part`, and of their squares. Counties err
   with one correlation within a state and one between states. These are constants because one period's errors have
   put the first anywhere from 0.05 to 0.7. #}
{% macro variance_of_sum(part, within=0.35, between=0.07) -%}
    (1 - {{ within }}) * sum({{ part }}_squares)
    + ({{ within }} - {{ between }}) * sum({{ part }} ** 2)
    + {{ between }} * sum({{ part }}) ** 2
{%- endmacro %}
