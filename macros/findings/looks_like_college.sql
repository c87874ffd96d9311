{# Returns an SQL condition: that a place has so many young adults that it probably has a college or a base.
   `population` and `share_20_to_24` are SQL for its people, and for the share of them who are aged 20 to 24. #}
{% macro looks_like_college(population, share_20_to_24) -%}
    {#- The nation has about 7% of its people at ages 20 to 24. Among fewer than 1,000, odd shares are ordinary. -#}
    {%- set college_share = 0.12 -%}
    {%- set fewest_people = 1000 -%}
    ({{ share_20_to_24 }} > {{ college_share }} and {{ population }} >= {{ fewest_people }})
{%- endmacro %}
