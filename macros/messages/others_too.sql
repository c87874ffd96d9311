{# The sentence that counts a message's other cases, after the message has described the worst case in full.
   `count` is a SQL expression for the number of cases, the worst one included. `singular` and `plural` are plain words
   that say what a case is, and `problem` says what the other cases have.
   Returns a text expression, such as " 2 other counties have the same problem." It is empty if there is one case. #}
{% macro others_too(count, singular, plural=none, problem='the same problem') -%}
    if(
        {{ count }} > 1,
        format(
            ' {} {{ problem }}.',
            {{ count_of(
                count ~ ' - 1', 'other ' ~ singular ~ ' has', 'other ' ~ (plural or singular ~ 's') ~ ' have'
            ) }}
        ),
        ''
    )
{%- endmacro %}
