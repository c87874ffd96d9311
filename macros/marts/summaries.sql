{# The summaries of a place, in published years and between them. #}

{# `totals` has year, population, its bounds and is_extrapolated, aged_under_20 and aged_65_plus. #}
{% macro summaries(totals, launch_population, launch_year) -%}
    {%- set people, young, old = totals ~ '.population', totals ~ '.aged_under_20', totals ~ '.aged_65_plus' -%}
    {#- The rounding keeps a place with nobody aged 20 to 64 from having a hair's level_rank of them. #}
    {%- set working = 'nullif(round(' ~ people ~ ' - ' ~ young ~ ' - ' ~ old ~ ', 9), 0)' -%}
    100 * ({{ people }} / nullif({{ launch_population }}, 0) - 1) as growth_since_launch_pct,
    case when {{ totals }}.year > {{ launch_year }} then {{ chance_of_growth(totals, people, launch_population) }} end
        as chance_of_growth,
    {{ young }} / nullif({{ people }}, 0) as share_under_20,
    {{ old }} / nullif({{ people }}, 0) as share_65_plus,
    100 * {{ young }} / {{ working }} as youth_dependency_ratio,
    100 * {{ old }} / {{ working }} as old_age_dependency_ratio,
    100 * ({{ young }} + {{ old }}) / {{ working }} as total_dependency_ratio
{%- endmacro %}


{# Aggregates over rows by age_start: under_5, under_10 and so on to under_85. #}
{% macro people_under_each_age() -%}
    {% for age in range(5, 90, 5) %}
        sum(case when age_start < {{ age }} then population else 0 end) as under_{{ age }}{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}


{# From those and `population`. People are taken as evenly spread within their group, and 85+ as five years wide. #}
{% macro median_age() -%}
    case
        when population = 0 then null
        {% for age in range(0, 90, 5) %}
            {% set younger = 'under_' ~ age if age else 0 %}
            {% set up_to = 'under_' ~ (age + 5) if age < 85 else 'population' %}
            when {{ up_to }} >= population / 2
                then {{ age }} + 5 * (population / 2 - {{ younger }}) / ({{ up_to }} - {{ younger }})
        {% endfor %}
    end
{%- endmacro %}


{# A row's share of its county's people, among the rows with the same `keys`. #}
{% macro share_of_county(people, keys) -%}
    {{ people }} / nullif(sum({{ people }}) over (partition by {{ keys }}, year, county_fips), 0)
{%- endmacro %}
