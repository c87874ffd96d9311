{# Chooses the race label of an input row, to match the race groups of the history (its *race scheme*).

   Input rows carry two labels, and each is null if the row's file cannot give it:
     race_4  White NH, Black NH, Hispanic or Other NH
     race_3  White, Black or Other

   `race_count` is a SQL expression for the number of race groups in the history: 4, 3 or 1.
   `race_4` and `race_3` name the columns that hold the two labels.

   Returns an expression for the label. It is 'All' if the history has one group, and null if the file lacks the
   history's groups. #}
{% macro race_in_scheme(race_count, race_4='race_4', race_3='race_3') -%}
    case {{ race_count }} when 4 then {{ race_4 }} when 3 then {{ race_3 }} else 'All' end
{%- endmacro %}
