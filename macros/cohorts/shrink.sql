{# Two ways to keep chance from dominating a ratio of small counts. Each adds imaginary people or events above and below
   the line, which moves a small county's ratio a long way and a large county's ratio hardly at all.
   Arguments are SQL expressions, and each macro returns a SQL expression. #}


{# The ratio of two numbers of people, `observed` / `base`, pulled toward the ratio `prior`.
   It is worked out as if the base had some more people, who followed the prior exactly.
   With a prior of 1, 30 / 20 becomes 230 / 220, while 3,000 / 2,000 becomes 3,200 / 2,200. #}
{% macro shrink(observed, base, prior) -%}
    {#- Below about this many people, chance moves a five-year ratio more than counties really differ. -#}
    {%- set prior_people = 200 -%}
    (({{ observed }}) + {{ prior_people }} * ({{ prior }})) / (({{ base }}) + {{ prior_people }})
{%- endmacro %}


{# The ratio of `counted` births or deaths to `expected` ones, pulled toward 1. #}
{% macro steadied(counted, expected) -%}
    {#- This many events are added to both, which steadies the smallest counties. -#}
    {%- set added_events = 20 -%}
    (({{ counted }}) + {{ added_events }}) / (({{ expected }}) + {{ added_events }})
{%- endmacro %}
