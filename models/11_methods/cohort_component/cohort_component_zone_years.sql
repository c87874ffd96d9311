-- The cohort-component method's projection of commuting zones in the published years, for marts.zone_projections.
-- A *run* is one choice of low, average or high fertility, mortality and migration.
-- One row for each run, regular published year, zone, race, sex and age group. `population` includes group quarters.
-- A zone has no cell ids of its own, so `cell_id` is that of the same race, sex and age in the zone's first county.

{{ config(materialized='step_view') }}
{{ kept_if_compact() }}

-- A published year may lie between two of the method's steps. year_steps gives the weight of each step in that year.
-- From a launch in 2023, the year 2025 is 0.6 * 2023 + 0.4 * 2028. sum_pyramids multiplies by the weight as it adds.
-- `zone_race_id` is the county_race_id that stands for a zone and race.
with interpolated as (
    select
        steps.run_id,
        years.year,
        steps.zone_race_id,
        {{ sum_pyramids('steps.population', 'years.weight') }} as population
    from {{ ref('cohort_component_zone_steps') }} as steps
    inner join {{ ref('year_steps') }} as years on steps.year = years.step_year and years.is_regular
    semi join {{ ref('cohort_component_launches') }} as launches
        on launches.is_main and years.year <= launches.last_year
    group by all
    order by steps.zone_race_id, steps.run_id, years.year  -- so that a query for one zone can skip the others
)

-- Each pyramid is unpacked into its 36 cells.
select
    run_id,
    year,
    {{ unnest_ids('zone_race_id') }} as cell_id,
    unnest(population) as population
from interpolated
