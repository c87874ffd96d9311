with cells as (
    select * from {{ ref('cohort_component_cells') }}
),

families as (
    select
        base.launch_year,
        cells.county_fips,
        cells.county_race_id,
        cells.race,
        coalesce(sum(base.five_years_before * fertility.births_per_step), 0) as predicted,
        -- The births that the children under five imply.
        sum(base.at_launch * exp(mortality.newborn_hazard)) as implied
    from {{ ref('cohort_component_base_years') }} as base
    inner join cells on base.cell_id = cells.cell_id
    inner join {{ ref('hazards_by_state_and_race') }} as mortality
        on base.launch_year = mortality.launch_year and cells.state_cell_id = mortality.state_cell_id
    left join {{ ref('births_per_step_by_race') }} as fertility
        on
            base.launch_year = fertility.launch_year
            and cells.race = fertility.race
            and cells.age_start = fertility.age_start
            and cells.sex = 'Female'
    group by all
),

-- Registered births have no race, and may predate a split: they are shared like the children.
registered as (
    select
        families.launch_year,
        families.county_race_id,
        births.year,
        births.births * families.implied
        / nullif(sum(families.implied) over (partition by families.launch_year, births.year, births.source_fips), 0)
            as births
    from families
    inner join {{ ref('reported_components') }} as births
        on families.county_fips = births.county_fips and families.launch_year - births.year between 0 and 4
),

five_years as (
    select
        launch_year,
        county_race_id,
        5 * sum(births) / count(distinct year) as births
    from registered
    group by all
)

select
    families.* exclude (implied),
    coalesce(five_years.births, families.implied) as observed
from families
left join five_years using (launch_year, county_race_id)
