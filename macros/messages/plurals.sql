{# Real plurals for messages. `count` is a SQL expression for a whole number, and the other arguments are plain words.
   Each macro returns a text expression. A plural that is left out is the singular with an s. #}

{# The form of a word that goes with the count, such as 'is' or 'are'. #}
{% macro agreeing(count, singular, plural=none) -%}
    if(({{ count }}) = 1, {{ sql_text(singular) }}, {{ sql_text(plural or singular ~ 's') }})
{%- endmacro %}

{# A count with its noun, such as '1 state' or '3,143 counties'. #}
{% macro count_of(count, singular, plural=none) -%}
    format('{:,} {}', ({{ count }})::bigint, {{ agreeing(count, singular, plural) }})
{%- endmacro %}
