{# The rows of `counties` (method, year, county_fips, `people`, and a method's own lower_80 and upper_80) with their
   bounds and is_extrapolated, from the table `widths`. `level` is that of its rows. An age group or a race names its
   `part`, and its county's people as `whole` if it is to stay under their bound. Backtests' rows have a launch_year too. #}
{% macro with_bounds(counties, widths, level='county', people='population', part=none, whole=none, is_main=true) -%}
    {%- set keys = ['method', 'year'] + ([] if is_main else ['launch_year']) -%}
    select
        given.* exclude (lower_80, upper_80),
        {% if part %}
            {{ interval_bounds('given.' ~ people, 'county', 'share.of_share', upper_bound(whole, 'county.above') if whole else 'null') }},
        {% else %}
            {{ interval_bounds('given.' ~ people, 'county') }},
        {% endif %}
        county.is_extrapolated
    from {{ counties }} as given
    left join (select * from {{ widths }} where is_main = {{ is_main }} and level = '{{ 'county' if part else level }}') as county
        on given.county_fips = county.county_fips {% for key in keys %} and given.{{ key }} = county.{{ key }}{% endfor %}
    {% if part %}
        left join (select * from {{ widths }} where is_main = {{ is_main }} and level = '{{ level }}') as share
            on given.{{ part }}::text = share.part {% for key in keys %} and given.{{ key }} = share.{{ key }}{% endfor %}
            and {{ 'county.size_class = share.size_class' if level == 'county_age' else 'given.county_fips = share.county_fips' }}
    {% endif %}
{%- endmacro %}


{# `lower_80` and `upper_80`: a method's own, or else the `county`'s widths below and above, on the scale of
   ln(people + 1). An age group or race adds the width of its `share`, as an independent error, and stays
   under `most`, the upper bound of its county.
   It stands in views, where DuckDB 1.1 knows `case` but not `if`. #}
{% macro interval_bounds(people, county, share=none, most='null') -%}
    {%- set below, above = county ~ '.below', county ~ '.above' -%}
    {%- if share -%}
        {%- set below, above = in_quadrature(below, share), in_quadrature(above, share) -%}
    {%- endif -%}
    coalesce(
        lower_80,
        case when {{ below }} is not null then greatest({{ people }} - ({{ people }} + 1) * (1 - exp(-{{ below }})), 0) end
    ) as lower_80,
    coalesce(upper_80, {{ at_most(upper_bound(people, above), most) }}) as upper_80
{%- endmacro %}


{% macro upper_bound(people, width) -%}
    ({{ people }} + ({{ people }} + 1) * (exp({{ width }}) - 1))
{%- endmacro %}


{# Unlike `least`, a null bound stays null. #}
{% macro at_most(bound, most) -%}
    {% if most == 'null' %}{{ bound }}{% else %}case when {{ most }} < {{ bound }} then {{ most }} else {{ bound }} end{% endif %}
{%- endmacro %}


{# The width that gave this bound. #}
{% macro width_of(bound, people) -%}
    abs(ln(({{ bound }} + 1) / ({{ people }} + 1)))
{%- endmacro %}


{# The chance that a place has more than `at_launch` people, from a `row` with its bounds. It is a logistic curve on the
   widths' scale: a half at the projection, and a tenth beyond either bound. A method's own paths give none. #}
{% macro chance_of_growth(row, people, at_launch) -%}
    {%- set bound -%}
        case when {{ people }} > {{ at_launch }} then {{ row }}.lower_80 else {{ row }}.upper_80 end
    {%- endset -%}
    case when {{ row }}.is_extrapolated is not null then 1 / (1 + pow(
        9, least(ln(({{ at_launch }} + 1) / ({{ people }} + 1)) / greatest({{ width_of(bound, people) }}, 1e-9), 99)
    )) end
{%- endmacro %}


{% macro in_quadrature(one, other) -%}
    sqrt({{ one }} * {{ one }} + ({{ other }}) * ({{ other }}))
{%- endmacro %}


{# A state's past is one draw of its luck. So in a build of fewer than all, the nation's counts as three states more. #}
{% macro leaning() -%}
    (
        select if({{ is_nation('state_fips') }}, 0, 3 / (3 + count(distinct state_fips))) as weight
        from {{ ref('state_cells') }}
    )
{%- endmacro %}


{% macro leaning_on_nation(own, national) -%}
    sqrt((1 - leaning.weight) * {{ own }} ** 2 + leaning.weight * {{ national }} ** 2)
{%- endmacro %}
