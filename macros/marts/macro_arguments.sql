{# Conditions by which a stored macro refuses its arguments. Each is true, or else stops the query with a message.

   They are kept in the warehouse, so keep to SQL that DuckDB 1.1 has: `case`, not `if`, and no lambdas. #}

{# Tests `condition` even where no row is left to test, since DuckDB always works out an argument of range. #}
{% macro always_checked(condition) -%}
    exists (from range(({{ condition }})::int))
{%- endmacro %}


{# A year or an age has no fraction, which a cast would round away. `name` is what the message calls it. #}
{% macro is_whole_number(value, name) -%}
    case
        when {{ value }}::double % 1 != 0
            then error(concat('{{ name }} is ', {{ value }}, '. Give a whole number.'))
        else true
    end
{%- endmacro %}


{# The argument `list_name` is a list of whole numbers, none of them null. #}
{% macro are_whole_numbers(list_name) -%}
    case
        when list_count({{ list_name }}) < len({{ list_name }}) or {{ list_name }}::double[] != {{ list_name }}::bigint[]::double[]
            then error(concat('{{ list_name }} is ', {{ list_name }}::text, '. Give only whole numbers.'))
        else true
    end
{%- endmacro %}


{# The arguments `firsts` and `lasts` are lists of whole numbers that pair up, each pair being a span or a band. #}
{% macro are_pairs(firsts, lasts) -%}
    case
        when len({{ firsts }}) != len({{ lasts }})
            then error(concat(
                '{{ firsts }} has ', len({{ firsts }}), ' and {{ lasts }} has ', len({{ lasts }}),
                '. Give two lists of the same length.'
            ))
        else {{ are_whole_numbers(firsts) }} and {{ are_whole_numbers(lasts) }}
    end
{%- endmacro %}
