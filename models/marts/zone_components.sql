with zones as (
    select
        run_id,
        year,
        commuting_zone,
        sum(columns('^(births|deaths|net_migration|residual)$')),
        sum(list_sum(population)) as population
    from {{ ref('cohort_component_zone_steps') }}
    group by all
)

select
    runs.fertility,
    runs.mortality,
    runs.migration,
    zones.year - 5 as start_year,
    zones.year,
    zones.commuting_zone,
    lag(zones.population) over (partition by run_id, zones.commuting_zone order by zones.year) as start_population,
    zones.births,
    zones.deaths,
    zones.net_migration,
    zones.residual,
    zones.population as end_population
from zones
inner join {{ ref('cohort_component_runs') }} as runs using (run_id)
qualify start_population is not null
order by zones.commuting_zone, run_id, zones.year
