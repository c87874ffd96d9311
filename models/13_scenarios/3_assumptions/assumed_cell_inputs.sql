with cells as (
    select
        movers.launch_year,
        cell_id,
        launch.in_households,
        movers.county_id,
        movers.county_race_id,
        cells.state_race_id,
        movers.sex,
        movers.age_start,
        cells.share_of_births,
        movers.share_of_movers,
        movers.race_people,
        coalesce(movers.in_group_quarters, 0) as in_group_quarters,
        coalesce(fertility.rate, 0) as birth_rate,
        (movers.age_start = 0)::int * launch.in_households * scales.births_per_child as births,
        -- The children whom the county's own births do not explain have moved there.
        launch.in_households * (1 - scales.births_per_child / 1.006) as child_migrants
    from {{ ref('mover_cells') }} as movers
    inner join {{ ref('launch_cells') }} as launch using (launch_year, cell_id)
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join {{ ref('main_vital_scales') }} as scales on movers.county_fips = scales.county_fips
    left join {{ ref('standard_birth_rates') }} as fertility
        on movers.sex = fertility.sex and movers.age_start = fertility.age_start
    where exists (from {{ ref('assumed_paths') }})
),

-- Births in the five years up to the launch, against those that the standard rates would give.
races as (
    select
        county_race_id,
        sum(births) as counted,
        5 * sum((in_households + in_group_quarters) * birth_rate) as expected,
        {{ steadied('sum(counted) over state_race', 'sum(expected) over state_race') }} as of_state
    from cells
    group by county_race_id, state_race_id
    window state_race as (partition by state_race_id)
)

select
    cells.* exclude (births, state_race_id, in_households),
    races.of_state * {{ steadied('races.counted / races.of_state', 'races.expected') }} as fertility
from cells
inner join races using (county_race_id)
