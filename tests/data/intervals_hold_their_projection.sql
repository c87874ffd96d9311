-- Those of ages are tested with their sums, since each pass over them takes seconds.
{% for mart in ['county_projections', 'area_projections', 'state_projections', 'national_projections'] %}
    select
        population,
        lower_80,
        upper_80
    from {{ ref(mart) }}
    where {{ has_bad_bounds() }}
    {{ 'union all' if not loop.last }}
{% endfor %}
