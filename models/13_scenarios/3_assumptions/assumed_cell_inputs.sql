-- What assumed_steps needs to know about each cell to project a scenario of assumptions. It is all fixed at the launch.
-- One row for each cell, or no rows if the build has no such scenario.
--
--   share_of_movers     The share of all migrants who are of the cell's age.
--   county_race_population  The household population of the cell's county and race.
--   child_migrants      The net migrants under five in a five-year step. It is used only at ages 0-4.
--   birth_rate          The standard births a year for each woman of this age. It is 0 for men, and at ages at which
--                       women have no children.
--   fertility_multiple  The fertility of the cell's county and race, as a multiple of the standard rates.
--   share_of_births     The share of births that are of the cell's sex.

with launch_cells as (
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
        movers.county_race_population,
        coalesce(movers.in_group_quarters, 0) as in_group_quarters,
        coalesce(standard.rate, 0) as birth_rate,
        -- births_per_child is the county's births in five years, for each child under five at their end.
        (movers.age_start = 0)::int * launch.in_households * scales.births_per_child as births,
        -- The children whom the county's own births do not explain have moved there.
        -- The macro is the births for each child where no child moves, just over 1 because some babies die.
        launch.in_households * (1 - scales.births_per_child / {{ births_per_child_without_migration() }})
            as child_migrants
    from {{ ref('mover_cells') }} as movers
    inner join {{ ref('launch_cells') }} as launch using (launch_year, cell_id)
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join {{ ref('main_vital_scales') }} as scales on movers.county_fips = scales.county_fips
    left join {{ ref('standard_birth_rates') }} as standard
        on movers.sex = standard.sex and movers.age_start = standard.age_start
    where exists (from {{ ref('assumed_paths') }})
),

-- The births in the five years up to the launch, and the births that the standard rates would give in five years.
-- A race's actual_births are not counted, but inferred above from its children under five.
race_births as (
    select
        county_race_id,
        state_race_id,
        sum(births) as actual_births,
        5 * sum((in_households + in_group_quarters) * birth_rate) as expected_births
    from launch_cells
    group by county_race_id, state_race_id
),

-- A multiple is actual over expected births. `steadied` adds a few births to both, which pulls a small group's ratio
-- toward 1. The county's ratio is taken relative to its state's, so a small county is pulled toward its state.
race_fertility as (
    select
        county_race_id,
        {{ steadied('sum(actual_births) over state_race', 'sum(expected_births) over state_race') }} as state_multiple,
        state_multiple * {{ steadied('actual_births / state_multiple', 'expected_births') }} as fertility_multiple
    from race_births
    window state_race as (partition by state_race_id)
)

select
    launch_cells.launch_year,
    launch_cells.cell_id,
    launch_cells.county_id,
    county_race_id,
    launch_cells.sex,
    launch_cells.age_start,
    launch_cells.share_of_births,
    launch_cells.share_of_movers,
    launch_cells.county_race_population,
    launch_cells.in_group_quarters,
    launch_cells.birth_rate,
    launch_cells.child_migrants,
    race_fertility.fertility_multiple
from launch_cells
inner join race_fertility using (county_race_id)
