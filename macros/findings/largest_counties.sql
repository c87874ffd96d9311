{# Names a group's counties, for a finding that is equally true of each. The counties with the most people come first.
   `labels` is the alias under which the query has joined the model place_labels, on the county's code.
   Returns an aggregate text expression, such as "Johnson County (20091), Sedgwick County (20173) and 4 other counties".
   If the group has every county of the build, and more than would be named, the text is like "all 105 counties". #}
{% macro largest_counties(labels) -%}
    {%- set most_named = 2 -%}
    if(
        count(distinct {{ labels }}.area) = min({{ labels }}.counties_in_build)
        and count(distinct {{ labels }}.area) > {{ most_named }},
        format('all {:,} counties', count(distinct {{ labels }}.area)),
        {{ first_few(labels ~ '.place_name', 'county', 'counties', labels ~ '.launch_population', most_named) }}
    )
{%- endmacro %}
