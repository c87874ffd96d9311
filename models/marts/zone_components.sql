with zones as (
    select
        zone_cells.run_id,
        zone_cells.year,
        cells.commuting_zone,
        sum(columns('^(population|births|deaths|net_migration|residual)$'))
    from {{ ref('cc_zone_cells') }} as zone_cells
    inner join {{ ref('cc_cells') }} as cells using (cell_id)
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
inner join {{ ref('cc_runs') }} as runs using (run_id)
qualify start_population is not null
order by zones.commuting_zone, run_id, zones.year
