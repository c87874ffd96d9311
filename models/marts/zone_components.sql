-- Publishes what changes each commuting zone in the method cohort_component:
--
--     start_population + births - deaths + net_migration + residual = end_population
--
-- Births, deaths and net migration are totals for the five years. `residual` is the people who are added or removed to
-- hold the zones to a national projection.
-- One row for each zone and five-year step, in each of the 27 runs. A run is one combination of low, average or high
-- fertility, mortality and migration.
-- Low, average and high are 0.8, 1 and 1.25 times the birth rates, the death rates or net domestic migration.

-- Sums each zone's races. The input's population is a pyramid, so list_sum gives its total.
with zone_steps as (
    select
        run_id,
        year,
        commuting_zone,
        sum(births) as births,
        sum(deaths) as deaths,
        sum(net_migration) as net_migration,
        sum(residual) as residual,
        sum(list_sum(population)) as population
    from {{ ref('cohort_component_zone_steps') }}
    group by all
)

select
    runs.fertility,
    runs.mortality,
    runs.migration,
    zone_steps.year - 5 as start_year,
    zone_steps.year,
    zone_steps.commuting_zone,
    lag(zone_steps.population) over (partition by run_id, zone_steps.commuting_zone order by zone_steps.year)
        as start_population,
    zone_steps.births,
    zone_steps.deaths,
    zone_steps.net_migration,
    zone_steps.residual,
    zone_steps.population as end_population
from zone_steps
inner join {{ ref('cohort_component_runs') }} as runs using (run_id)
-- The launch year's row only supplies the start of the first step.
qualify start_population is not null
order by zone_steps.commuting_zone, run_id, zone_steps.year
