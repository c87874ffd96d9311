select
    {% for ages in ['', '_for_old'] %}
        {% for people in ['earlier', 'oldest', 'later'] %}
            weighted_avg(changes.{{ people }}, weights.weight{{ ages }}) as {{ people }}{{ ages }},
            sum(changes.{{ people }}) filter (where weights.is_latest{{ ages }}) as latest_{{ people }}{{ ages }},
        {% endfor %}
    {% endfor %}
    weights.launch_year,
    changes.cell_id
from {{ ref('cohort_changes') }} as changes
inner join {{ ref('ensemble_past_weights') }} as weights using (basis_id, year)
group by all
