{{ config(materialized='step_view') }}
{{ kept_if_compact() }}

with zone_years as (
    select
        steps.run_id,
        years.year,
        steps.zone_race_id as county_race_id,
        {{ sum_pyramids('steps.population', 'years.weight') }} as population
    from {{ ref('cohort_component_zone_steps') }} as steps
    inner join {{ ref('year_steps') }} as years on steps.year = years.step_year and years.is_regular
    semi join {{ ref('cohort_component_launches') }} as launches on launches.is_main and years.year <= launches.last_year
    group by all
    order by county_race_id, steps.run_id, years.year  -- so that a zone's query can skip the others
)

{{ cells_of('zone_years') }}
