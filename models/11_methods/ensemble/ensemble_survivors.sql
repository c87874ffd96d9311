{% set is_old = 'age_start >= 60' %}

with yearly as (
    select
        hazards.*,
        if({{ is_old }}, weights.weight_for_old, weights.weight) as weight,
        if({{ is_old }}, weights.is_latest_for_old, weights.is_latest) as is_latest,
        1 + greatest(least(year, 2022) - greatest(year - 4, 2020) + 1, 0) / 5 * {{ pandemic_excess() }} as excess
    from {{ ref('cohort_hazards') }} as hazards
    inner join {{ ref('ensemble_past_weights') }} as weights using (launch_year, year)
),

{% for name, weight in [('usual', 'weight'), ('latest', 'is_latest::int')] %}
    {{ name }} as (
        select
            launch_year,
            sex,
            age_start,
            weighted_avg(excess * hazard, {{ weight }}) as hazard,
            weighted_avg(excess * hazard_of_oldest, {{ weight }}) as hazard_of_oldest
        from yearly
        group by all
    ),
{% endfor %}

cohorts as (
    select
        launch_year,
        cells.*,
        {% for people in ['earlier', 'oldest', 'later', 'latest_earlier', 'latest_oldest', 'latest_later'] %}
            if({{ is_old }}, cohorts.{{ people }}_for_old, cohorts.{{ people }}) as {{ people }},
        {% endfor %}
        scales.death_multiple
    from {{ ref('ensemble_cohorts') }} as cohorts
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join {{ ref('vital_scales') }} as scales using (launch_year, county_fips)
)

select
    cohorts.* exclude (earlier, oldest, latest_earlier, latest_oldest),
    {{ survivors('earlier', 'oldest', 'usual', 'death_multiple') }} as survivors,
    {{ survivors('latest_earlier', 'latest_oldest', 'latest', 'death_multiple') }} as latest_survivors
from cohorts
inner join usual using (launch_year, sex, age_start)
inner join latest using (launch_year, sex, age_start)
