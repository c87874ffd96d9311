with measures as (
    select
        run_id,
        year,
        cell_id,
        measure::text as measure,
        people
    from {{ ref('cc_steps') }}
    where measure != 'population'
    union all
    select
        run_id,
        year,
        cell_id,
        'population',
        population
    from {{ ref('cc_zone_cells') }}
),

zones as (
    select
        measures.run_id,
        measures.year,
        {% for measure in ['population', 'births', 'deaths', 'net_migration', 'residual'] %}
            sum(measures.people) filter (where measures.measure = '{{ measure }}') as {{ measure }},
        {% endfor %}
        cells.commuting_zone
    from measures
    inner join {{ ref('cc_cells') }} as cells on measures.cell_id = cells.cell_id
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
where runs.is_main
qualify start_population is not null
order by zones.commuting_zone, run_id, zones.year
