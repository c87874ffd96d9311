-- Few methods have bounds of their own, and summing empty ones would double the time.
{% for lists in [['population'], ['population', 'lower_80', 'upper_80']] %}
    select
        method,
        scenario,
        year,
        {% for name in lists %}
            {{ sum_by_age(name) }} as {{ name }},
        {% endfor %}
        county_fips
    from {{ ref('scenario_pyramids') }}
    where lower_80 is {{ 'not' if loop.last }} null
    group by all
    {{ 'union all by name' if loop.first }}
{% endfor %}
