select
    baseline.scenario,
    year,
    baseline.population as control_population,
    sum(steps.population) as population,
    any_value(steps.additivity_factor) as additivity_factor,
    count(*) filter (where steps.passes_zero) as counties_at_zero,
    {% for class in ['HI', 'MI', 'LI', 'HD', 'MD', 'LD'] %}
        count(*) filter (where steps.dampening_class = '{{ class }}') as {{ class | lower }}_counties,
    {% endfor %}
    -- Where no bound was met, the sum would be a rounding error.
    if(bool_or(steps.passes_zero or abs(steps.additivity_factor) > 1), sum(steps.spread), 0) as spread_population
from {{ ref('growth_share_recursion') }} as steps
inner join {{ ref('growth_share_baseline_totals') }} as baseline using (year)
group by all
order by year
