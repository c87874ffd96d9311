{# The ratio `observed` / `base`, pulled towards `prior` as if 200 more people had followed the prior.
   Below about that size, chance moves a five-year ratio more than counties really differ. #}
{% macro shrink(observed, base, prior) -%}
    (({{ observed }}) + 200 * ({{ prior }})) / (({{ base }}) + 200)
{%- endmacro %}


{# The ratio of counted to expected births or deaths, with 20 more of each, which steadies the smallest counties. #}
{% macro steadied(counted, expected) -%}
    (({{ counted }}) + 20) / (({{ expected }}) + 20)
{%- endmacro %}
