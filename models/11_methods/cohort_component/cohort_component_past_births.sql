-- The births of the five years before each launch, from which the cohort-component method sets a county's fertility.
-- One row for each launch, county and race.
--
--   predicted_births  The births that the county's women would have had at national rates.
--   observed_births   The registered births or, if there are none, the births that the county's children imply.

with estimated_births as (
    select
        base_years.launch_year,
        cells.county_fips,
        cells.county_race_id,
        cells.race,
        -- births_per_step is the births in five years for each woman who starts those years at that age.
        -- five_years_before and at_launch are the cell's household population. Only mothers' ages have a rate.
        coalesce(sum(base_years.five_years_before * fertility.births_per_step), 0) as predicted_births,
        -- The children under five, divided by the share of newborns who survive. Only ages 0-4 have a newborn_hazard,
        -- so the sum skips the other ages.
        sum(base_years.at_launch * exp(mortality.newborn_hazard)) as implied_births
    from {{ ref('cohort_component_base_years') }} as base_years
    inner join {{ ref('cohort_component_cells') }} as cells on base_years.cell_id = cells.cell_id
    inner join {{ ref('hazards_by_state_and_race') }} as mortality
        on base_years.launch_year = mortality.launch_year and cells.state_cell_id = mortality.state_cell_id
    left join {{ ref('births_per_step_by_race') }} as fertility
        on
            base_years.launch_year = fertility.launch_year
            and cells.race = fertility.race
            and cells.age_start = fertility.age_start
            and cells.sex = 'Female'
    group by all
),

-- Registered births have no race, and may be for an older county (source_fips) that has since split.
-- So each year's births are shared among races and successors in proportion to their implied births.
-- The input repeats an older county's whole figure under each successor. The years are the launch year and four before.
registered_by_year as (
    select
        estimated.launch_year,
        estimated.county_race_id,
        reported.year,
        reported.births * estimated.implied_births / nullif(sum(estimated.implied_births) over one_report, 0) as births
    from estimated_births as estimated
    inner join {{ ref('reported_components') }} as reported
        on estimated.county_fips = reported.county_fips and estimated.launch_year - reported.year between 0 and 4
    window one_report as (partition by estimated.launch_year, reported.year, reported.source_fips)
),

-- Five times the yearly mean, in case some of the five years are missing.
registered as (
    select
        launch_year,
        county_race_id,
        5 * sum(births) / count(distinct year) as births
    from registered_by_year
    group by all
)

select
    launch_year,
    estimated.county_fips,
    county_race_id,
    estimated.race,
    estimated.predicted_births,
    coalesce(registered.births, estimated.implied_births) as observed_births
from estimated_births as estimated
left join registered using (launch_year, county_race_id)
