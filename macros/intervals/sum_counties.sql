{# Sums counties to places, with the bounds of `people`, for each of `keys`. `counties` has the keys, county_fips,
   `people`, lower_80, upper_80, is_extrapolated, and the `others` to sum. `members` has level, area and county_fips;
   without it, `counties` has the level and area.

   Each of `errors` is independent of the others: a county's distances to its two bounds, and perhaps correlations of
   their own. By default there is one, that of the total. `ceiling` names a county's people of all kinds and
   their distance to the upper bound, whose sum the result may not pass. #}
{% macro sum_counties(counties, members, keys, people, others=[], errors=none, ceiling=none) -%}
    {%- set errors = errors or [(people ~ ' - lower_80', 'upper_80 - ' ~ people)] -%}
    {%- set distances = errors | map(attribute=0) | list + errors | map(attribute=1) | list + (ceiling or [])[1:] -%}
    with by_state as (
        select
            {{ keys }},
            level,
            area,
            {% for name in [people, 'lower_80', 'upper_80'] + others + (ceiling or [])[:1] %}
                sum({{ name }}) as {{ name }},
            {% endfor %}
            {% for distance in distances %}
                sum({{ distance }}) as distance_{{ loop.index }},
                sum(({{ distance }}) * ({{ distance }})) as distance_{{ loop.index }}_squares,
            {% endfor %}
            bool_or(is_extrapolated) as is_extrapolated,
            bool_and({{ people }} is not null) as is_whole
        from {{ counties }}{% if members %} inner join {{ members }} using (county_fips){% endif %}
        group by {{ keys }}, level, area, left(county_fips, 2)
    )

    select
        {{ keys }},
        level,
        area,
        {% for name in [people] + others %}
            sum({{ name }}) as {{ name }},
        {% endfor %}
        {% for bound, sign in [('lower_80', '-'), ('upper_80', '+')] %}
            {% set before = loop.index0 * errors | length %}
            {% set combined %}
                greatest(0, sum(by_state.{{ people }}) {{ sign }} sqrt(
                    {%- for error in errors -%}
                        {{ ' + ' if not loop.first }}{{ variance_of_sum(before + loop.index, *error[2:]) }}
                    {%- endfor -%}
                ))
            {% endset %}
            {% set most = 'sum(' ~ ceiling[0] ~ ') + sqrt(' ~ variance_of_sum(distances | length) ~ ')'
                if ceiling and loop.last else 'null' %}
            -- A method's own low and high paths, which have no flag, simply add up.
            case when bool_or(by_state.is_extrapolated) is null then sum({{ bound }}) else {{ at_most(combined, most) }} end
                as {{ bound }},
        {% endfor %}
        bool_or(is_extrapolated) as is_extrapolated
    from by_state
    group by {{ keys }}, level, area
    -- A sum that lacks a county would pass for the whole.
    having bool_and(is_whole)
{%- endmacro %}


{# Over the rows of `by_state`. The correlations are constants because one period's errors have put the first anywhere
   from 0.05 to 0.7. #}
{% macro variance_of_sum(number, within=0.35, between=0.07) -%}
    {%- set part = 'distance_' ~ number -%}
    (1 - {{ within }}) * sum({{ part }}_squares)
    + ({{ within }} - {{ between }}) * sum({{ part }} ** 2)
    + {{ between }} * sum({{ part }}) ** 2
{%- endmacro %}
