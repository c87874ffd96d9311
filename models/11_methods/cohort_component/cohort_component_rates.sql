with cells as materialized (
    select
        launch_year,
        cells.*,
        mortality.hazard,
        mortality.newborn_hazard,
        if(cells.sex = 'Female', coalesce(fertility.births_per_step, 0), 0)
        * adjustments.bridge * adjustments.county_adjustment as births_per_step,
        sum(migration.net_migration) over national_group as national_migration,
        coalesce(base_years.at_launch / nullif(sum(base_years.at_launch) over national_group, 0), 0) as share_of_group,
        -- Moves within the nation sum to zero, and are all that a migration scenario speeds up or slows down.
        migration.net_migration - national_migration * share_of_group as internal_migration
    from {{ ref('cohort_component_base_years') }} as base_years
    inner join {{ ref('cohort_component_cells') }} as cells using (cell_id)
    inner join {{ ref('hazards_by_state_and_race') }} as mortality using (launch_year, state_cell_id)
    inner join {{ ref('cohort_component_birth_adjustments') }} as adjustments using (launch_year, county_race_id)
    inner join {{ ref('cohort_component_net_migration') }} as migration using (launch_year, cell_id)
    left join {{ ref('births_per_step_by_race') }} as fertility using (launch_year, race, age_start)
    window national_group as (partition by launch_year, cells.group_id)
),

base as (
    select
        launch_year,
        county_race_id,
        national_race_id,
        {% for name in ['hazard', 'births_per_step', 'share_of_group', 'internal_migration'] %}
            {{ as_pyramid(name) }} as {{ name }},
        {% endfor %}
        list(newborn_hazard order by sex) filter (where age_start = 0) as newborn
    from cells
    group by all
),

national_groups as (
    select
        launch_year,
        national_race_id,
        group_id,
        any_value(national_migration) as national_migration
    from cells
    group by all
),

steps as (
    select
        launch_year,
        unnest(generate_series(launch_year + 5, last_year, 5))::int as year
    from {{ ref('cohort_component_launches') }}
),

national as (
    select
        launch_year,
        year,
        national_race_id,
        {{ as_pyramid('coalesce(trends.mortality_trend, 1)', 'group_id') }} as mortality,
        {{ as_pyramid('coalesce(trends.fertility_trend, 1)', 'group_id') }} as fertility,
        {{ as_pyramid('coalesce(immigration.net_migration, national_migration)', 'group_id') }} as immigrants
    from national_groups
    inner join steps using (launch_year)
    left join {{ ref('cohort_component_national_trends') }} as trends using (launch_year, year, group_id)
    left join {{ ref('cohort_component_immigration') }} as immigration using (launch_year, year, group_id)
    group by all
)

select
    launch_year,
    national.year,
    races.county_id,
    county_race_id,
    national_race_id,
    {{ pyramid('hazard[age_sex] * mortality[age_sex]') }} as hazards,
    {{ pyramid('births_per_step[age_sex] * fertility[age_sex]') }} as births_per_step,
    [newborn[1] * mortality[1], newborn[2] * mortality[19]] as newborn_hazards,
    races.shares_of_births,
    base.internal_migration,
    {{ pyramid('immigrants[age_sex] * share_of_group[age_sex]') }} as immigration
from base
inner join {{ ref('county_races') }} as races using (county_race_id)
inner join national using (launch_year, national_race_id)
