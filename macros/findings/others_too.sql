{# The sentence that counts a finding's other cases, after the finding has described the worst case in full.
   `count` is a SQL expression for the number of cases, the worst one included. `singular` and `plural` are plain words
   that say what a case is.
   Returns a text expression, such as " 2 other counties have the same problem." It is empty if there is one case. #}
{% macro others_too(count, singular, plural=none) -%}
    if(
        {{ count }} > 1,
        format(
            ' {} the same problem.',
            {{ count_of(
                count ~ ' - 1', 'other ' ~ singular ~ ' has', 'other ' ~ (plural or singular ~ 's') ~ ' have'
            ) }}
        ),
        ''
    )
{%- endmacro %}
