with paths (path) as (
    values ('own'), ('state')
)

select
    launch_year,
    launches.last_year,
    paths.path,
    cell_id,
    sex,
    age_start,
    own.death_multiple,
    launch_cells.in_households as launch_population,
    -- Losses act as ratios and gains as differences: neither can pass zero or compound.
    if(paths.path = 'own', least(own.ratio, 1), states.ratio) as ratio,
    if(paths.path = 'own', greatest(own.ratio - 1, 0) * own.survivors, 0) as difference,
    case when cells.age_start = 0 then if(paths.path = 'own', births.cwr, births.all_races_cwr) end as cwr
from {{ ref('launch_cells') }} as launch_cells
inner join {{ ref('ens_launches') }} as launches using (launch_year)
inner join {{ ref('cells') }} as cells using (cell_id)
inner join {{ ref('ens_cwr') }} as births using (launch_year, county_race_id)
left join {{ ref('ens_ratios') }} as own using (launch_year, cell_id)
left join {{ ref('ens_state_ratios') }} as states using (launch_year, state_fips, sex, age_start)
cross join paths
