-- An 80% interval must have both bounds or neither, be finite and not negative, and hold its projection.
-- This covers totals. The test ages_and_races_sum_to_counties covers ages and races, in the pass that it makes anyway.

{% for mart in ['county_projections', 'area_projections', 'state_projections', 'national_projections'] %}
    select
        population,
        lower_80,
        upper_80
    from {{ ref(mart) }}
    where {{ has_bad_bounds() }}
    {{ 'union all' if not loop.last }}
{% endfor %}
