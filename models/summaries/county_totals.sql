with cumulated as (
    select
        method,
        scenario,
        year,
        county_fips,
        sum(columns('^(population|lower_80|upper_80)$')),
        {% for age in range(5, 90, 5) %}
            sum(if(age_start < {{ age }}, population, 0)) as under_{{ age }}{{ ',' if not loop.last }}
        {% endfor %}
    from {{ ref('scenario_county_ages') }}
    group by all
)

{{ with_inherited('cumulated', ref) }}
