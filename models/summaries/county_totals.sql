with cumulated as materialized (
    select
        method,
        scenario,
        year,
        county_fips,
        {% for age in range(5, 90, 5) %}
            sum(if(age_start < {{ age }}, population, 0)) as under_{{ age }},
        {% endfor %}
        sum(columns('^(population|lower_80|upper_80)$'))
    from {{ ref('scenario_county_ages') }}
    group by all
)

{{ with_inherited('cumulated', ref) }}
