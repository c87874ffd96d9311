-- 1.28 standard deviations are the 10th and 90th percentiles of a normal distribution.
with paths (path, uses_ratios, deviations) as (
    values
    ('ccd', false, 0), ('ccd_low', false, -1.28), ('ccd_high', false, 1.28),
    ('ccr', true, 0), ('ccr_low', true, -1.28), ('ccr_high', true, 1.28)
),

births as (
    select
        forecasts.launch_year,
        forecasts.county_race_id,
        paths.path,
        bounds.lowest
        + (bounds.highest - bounds.lowest) / (1 + exp(-forecasts.logit - paths.deviations * forecasts.logit_sd)) as cwr
    from {{ ref('local_level_child_woman_forecasts') }} as forecasts
    inner join {{ ref('local_level_child_woman_history') }} as bounds using (launch_year, county_race_id)
    cross join paths
    where bounds.year = bounds.launch_year
),

forecasts as (
    select
        launch_year,
        launches.last_year,
        {% for name in ['ccr', 'ccr_sd', 'ccd', 'ccd_sd'] %}
            {{ as_pyramid(name) }} as {{ name }},
        {% endfor %}
        cells.county_race_id
    from {{ ref('cells') }} as cells
    cross join {{ ref('local_level_launches') }} as launches
    left join {{ ref('local_level_cohort_forecasts') }} using (launch_year, cell_id)
    group by all
)

select
    launch_year,
    forecasts.last_year,
    path,
    county_race_id,
    {{ pyramid('if(uses_ratios, greatest(ccr[age_sex] + deviations * ccr_sd[age_sex], 0), 1)') }} as ratio,
    {{ pyramid('if(uses_ratios, 0, ccd[age_sex] + deviations * ccd_sd[age_sex])') }} as difference,
    greatest(births.cwr, 0) as cwr
from births
inner join forecasts using (launch_year, county_race_id)
inner join paths using (path)
