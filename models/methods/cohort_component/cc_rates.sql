with base as (
    select
        launch_year,
        cell_id,
        cells.group_id,
        mortality.hazard,
        mortality.newborn_hazard,
        if(cells.sex = 'Female', coalesce(fertility.births_per_step, 0), 0)
        * adjustments.bridge * adjustments.county_adjustment as births_per_step,
        migration.net_migration,
        sum(migration.net_migration) over national_group as national_migration,
        coalesce(base_years.at_launch / nullif(sum(base_years.at_launch) over national_group, 0), 0) as share_of_group
    from {{ ref('cc_base_years') }} as base_years
    inner join {{ ref('cc_cells') }} as cells using (cell_id)
    inner join {{ ref('cc_mortality') }} as mortality using (launch_year, state_cell_id)
    inner join {{ ref('cc_birth_adjustments') }} as adjustments using (launch_year, county_race_id)
    inner join {{ ref('cc_net_migration') }} as migration using (launch_year, cell_id)
    left join {{ ref('cc_national_fertility') }} as fertility using (launch_year, race, age_start)
    window national_group as (partition by launch_year, cells.group_id)
),

steps as (
    select
        launch_year,
        unnest(generate_series(launch_year + 5, last_year, 5))::int as year
    from {{ ref('cc_launches') }}
),

by_step as (
    select
        launch_year,
        year,
        base.cell_id,
        base.hazard * coalesce(trends.mortality_trend, 1) as hazard,
        base.newborn_hazard * coalesce(trends.mortality_trend, 1) as newborn_hazard,
        base.births_per_step * coalesce(trends.fertility_trend, 1) as births_per_step,
        -- Moves within the nation sum to zero, and are all that a migration scenario speeds up or slows down.
        base.net_migration - base.national_migration * base.share_of_group as internal_migration,
        coalesce(immigration.net_migration, base.national_migration) * base.share_of_group as immigration
    from base
    inner join steps using (launch_year)
    left join {{ ref('cc_national_trends') }} as trends using (launch_year, year, group_id)
    left join {{ ref('cc_immigration') }} as immigration using (launch_year, year, group_id)
)

-- A cohort's row also holds what it needs of the cell that it moves into, so that cc_steps has one large join.
select
    by_step.*,
    cells.county_id,
    cells.county_race_id,
    cells.group_id,
    cells.share_of_births,
    cells.next_cell_id,
    cells.next_group_id,
    cells.age_start >= 80 as joins_open_group,
    next_cells.internal_migration as next_internal_migration,
    next_cells.immigration as next_immigration
from by_step
inner join {{ ref('cc_cells') }} as cells on by_step.cell_id = cells.cell_id
inner join by_step as next_cells
    on
        by_step.launch_year = next_cells.launch_year
        and by_step.year = next_cells.year
        and cells.next_cell_id = next_cells.cell_id
