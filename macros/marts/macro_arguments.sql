{# The checks by which a stored macro refuses bad arguments. Each macro here returns an SQL condition for a `where`
   clause. The condition is true, or else stops the query with a message for the user.

   Stored macros keep this SQL, so it must run on DuckDB 1.1: `case`, not `if`, and no lambdas. #}


{# Makes DuckDB test `condition`, one of the checks below, even if the query has no rows to test it on.
   That works because DuckDB always evaluates the argument of range, and range(1) has a row. #}
{% macro always_checked(condition) -%}
    exists (from range(({{ condition }})::int))
{%- endmacro %}


{# Checks that `value`, the SQL for a year or an age, has no fraction, which a cast would silently round away.
   `name` is what the message calls the value. #}
{% macro is_whole_number(value, name) -%}
    case
        when {{ value }}::double % 1 != 0
            then error(concat('{{ name }} is ', {{ value }}, ', which has a fraction. Give a whole number.'))
        else true
    end
{%- endmacro %}


{# Checks that the stored macro's argument named `list_name` is a list of whole numbers, none of them null.
   list_count leaves nulls out, and len does not. #}
{% macro are_whole_numbers(list_name) -%}
    case
        when
            list_count({{ list_name }}) < len({{ list_name }})
            or {{ list_name }}::double[] != {{ list_name }}::bigint[]::double[]
            then error(concat(
                '{{ list_name }} is ', {{ list_name }}::text, ', which has a fraction or a null. ',
                'Give only whole numbers.'
            ))
        else true
    end
{%- endmacro %}


{# Checks that the stored macro's arguments named `firsts` and `lasts` are lists of whole numbers, of the same length.
   They pair up, and each pair is a span of years or a band of ages. #}
{% macro are_pairs(firsts, lasts) -%}
    case
        when len({{ firsts }}) != len({{ lasts }})
            then error(concat(
                'The lists {{ firsts }} and {{ lasts }} are read in pairs, but their lengths are ',
                len({{ firsts }}), ' and ', len({{ lasts }}), '. Give two lists of the same length.'
            ))
        else {{ are_whole_numbers(firsts) }} and {{ are_whole_numbers(lasts) }}
    end
{%- endmacro %}


{# Checks that `first_age` and `last_age`, both SQL, are whole numbers in order that do not divide the group of 85 and
   over. A last age of 85 means "and over", and so does any from 99 on. One from 86 to 98 is refused. #}
{% macro is_band(first_age, last_age) -%}
    case
        when {{ first_age }} between 0 and least({{ last_age }}, 85) and {{ last_age }} not between 86 and 98
            then {{ is_whole_number(first_age, 'first_age') }} and {{ is_whole_number(last_age, 'last_age') }}
        else error(concat(
            'Ages ', {{ first_age }}, ' to ', {{ last_age }}, ' are not a valid band. first_age must be from 0 to 85, ',
            'and no higher than last_age. 85 stands for 85 and over, and that group cannot be divided. ',
            'End the band at 84 or below, or at 85 to include all older ages.'
        ))
    end
{%- endmacro %}
