with paths (path) as (
    values ('own'), ('state')
),

ratios as (
    select
        launch_year,
        launches.last_year,
        cells.county_race_id,
        max(own.death_multiple) as death_multiple,
        -- Losses act as ratios and gains as differences: neither can pass zero or compound.
        {{ as_pyramid('least(own.ratio, 1)') }} as losses,
        {{ as_pyramid('greatest(own.ratio - 1, 0) * own.survivors') }} as gains,
        {{ as_pyramid('states.ratio') }} as of_state
    from {{ ref('cells') }} as cells
    cross join {{ ref('ensemble_launches') }} as launches
    left join {{ ref('ensemble_migration_ratios') }} as own using (launch_year, cell_id)
    left join {{ ref('ensemble_state_ratios') }} as states using (launch_year, state_fips, sex, age_start)
    group by all
)

select
    launch_year,
    ratios.last_year,
    paths.path,
    county_race_id,
    ratios.death_multiple,
    if(paths.path = 'own', ratios.losses, ratios.of_state) as ratio,
    if(paths.path = 'own', ratios.gains, {{ pyramid(0) }}) as difference,
    if(paths.path = 'own', births.cwr, births.all_races_cwr) as cwr
from ratios
inner join {{ ref('ensemble_child_woman_ratios') }} as births using (launch_year, county_race_id)
cross join paths
