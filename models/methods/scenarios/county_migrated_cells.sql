with cells as not materialized (
    select * from {{ ref('county_control_cells') }}
),

paths as (
    select
        scenario,
        (dense_rank() over (order by scenario))::int as path,
        control_id as county_control_id
    from {{ ref('control_groups') }}
    where county_fips is not null and age_start = 0 and age_last_start = 85
),

scenarios as (
    select distinct
        path,
        scenario
    from paths
),

households as materialized (
    select
        paths.path,
        cells.method,
        cells.year,
        cell_id,
        county_control_id,
        movers.age_start,
        coalesce(movers.in_group_quarters, 0) as in_group_quarters,
        greatest(cells.population - coalesce(movers.in_group_quarters, 0), 0) as population
    from cells
    inner join paths using (county_control_id)
    inner join {{ ref('mover_cells') }} as movers using (cell_id)
    where cells.method = 'ensemble'
),

-- The gap to a control that has no ages is migration. Raking then has only a wider control left to fit.
gaps as materialized (
    select
        households.* exclude (population),
        '' as place,
        households.county_control_id as row_id,
        0 as strand_id,
        false as is_group_quarters,
        households.age_start as first_age,
        least(households.age_start + 4, 85) as last_age,
        null::double as people,
        greatest(
            controls.population - sum(households.in_group_quarters) over (partition by households.year, row_id), 0
        ) as total
    from households
    inner join {{ ref('controls') }} as controls
        on households.county_control_id = controls.control_id and households.year = controls.year
),

stepped as (
    {{ step_differences('households', 'gaps') }}
),

migrants as (
    select
        'ensemble' as method,
        scenarios.scenario,
        stepped.year,
        stepped.cell_id,
        sum(stepped.people) as people
    from stepped
    inner join scenarios using (path)
    group by all
)

select
    cells.*,
    greatest(cells.population + coalesce(migrants.people, 0), 0) as unraked
from cells
left join migrants using (method, scenario, year, cell_id)
