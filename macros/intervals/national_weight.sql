{# A build of a few states takes part of its intervals' widths from the nation's past errors, which are in seeds.
   One state's past is a single draw: the state may have had a calm 15 years, or a boom. #}


{# How much the nation's errors count beside the build's own. A build of k states gives them 3 / (3 + k), which is three
   quarters for one state. A build of all states gives them nothing, since its own errors are the nation's.
   The 3 was chosen on tests of eight single states (docs/accuracy.md).
   `states` is a relation with the state_fips of the build's states, in any number of rows.
   Returns one row, with the column `weight`. #}
{% macro national_weight(states) -%}
    {%- set nation_counts_as_states = 3 -%}
    select
        if(
            {{ is_nation('state_fips') }},
            0,
            {{ nation_counts_as_states }} / ({{ nation_counts_as_states }} + count(distinct state_fips))
        ) as weight
    from {{ states }}
{%- endmacro %}


{# An expression: the weighted average of the build's `own` width and the `national` width, taken on their squares.
   `weight` is the nation's, from national_weight. #}
{% macro averaged_with_nation(own, national, weight) -%}
    sqrt((1 - {{ weight }}) * {{ own }} ** 2 + {{ weight }} * {{ national }} ** 2)
{%- endmacro %}
