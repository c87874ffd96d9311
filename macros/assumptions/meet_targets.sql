{# Each county of `counties`, with its `value` moved so that every place meets its `target`, a struct of assumed_county_targets.

   Counties go first, then states, then the whole build. Each place shares its gap, by `weight`, among the counties that
   no narrower row has settled. With an `exposure`, the target is a rate of that. #}
{% macro meet_targets(counties, keys, target, value, weight, exposure=none) -%}
    with by_0 as (select *, {{ value }} as unmoved from {{ counties }})
    {%- for area in [', county_id', ', state_fips', ''] %},
        by_{{ loop.index }} as (
            select * replace (
                {{ value }} + case
                    when {{ target }}.level_rank = {{ loop.index }}
                        then
                            {{ target }}.average - {{ target }}.average_weight * {{ value }}
                            + coalesce(
                                {{ weight }} / nullif(sum({{ weight }} * ({{ target }}.level_rank = {{ loop.index }})::int) over place, 0), 0
                            ) * (
                                {{ target }}.amounts[{{ loop.index }}]{% if exposure %} * sum({{ exposure }}) over place{% endif %}
                                - {{ target }}.weights[{{ loop.index }}] * sum(unmoved) over place
                                - (1 - {{ target }}.average_weight) * sum({{ value }} - unmoved) over place
                            )
                    else 0
                end as {{ value }}
            )
            from by_{{ loop.index0 }}
            window place as (partition by {{ keys }}{{ area }})
        )
    {%- endfor %}
    select * exclude (unmoved) from by_3
{%- endmacro %}
