{# The median age of a place, from its five-year age groups. It takes two selects: the first sums the people under each
   age, and the second finds the age that has half of them below it.
   Stored macros keep this SQL, so it must run on DuckDB 1.1. #}


{# Returns 17 aggregate columns for a select from rows with age_start and population: under_5, under_10 and so on to
   under_85. Each is the number of people below that age. #}
{% macro people_under_each_age() -%}
    {% for age in range(5, 90, 5) %}
        sum(case when age_start < {{ age }} then population else 0 end) as under_{{ age }}{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}


{# Returns an expression for the median age, on a row that has under_5 to under_85 and the whole `population`.
   It finds the first group that reaches half of the population, and takes that group's people as evenly spread:

       median = the group's first age + 5 * (half of the population - the people younger) / the people in the group

   The group of 85 and over is taken as five years wide. A place with no people has no median. #}
{% macro median_age() -%}
    case
        when population = 0 then null
        {% for age_start in range(0, 90, 5) %}
            {% set younger = 'under_' ~ age_start if age_start > 0 else 0 %}
            {% set through_group = 'under_' ~ (age_start + 5) if age_start < 85 else 'population' %}
            when {{ through_group }} >= population / 2
                then {{ age_start }} + 5 * (population / 2 - {{ younger }}) / ({{ through_group }} - {{ younger }})
        {% endfor %}
    end
{%- endmacro %}
