-- The net number of migrants that each cell gained in five years, which the cohort-component method repeats in every
-- step. It is a residual: the change in a cohort, in the decade before the launch, that deaths do not explain.
-- One row for each launch and cell, by the migrants' age at the end of the five years. A net loss is negative.
-- It counts moves from abroad and from other counties together. The rules are the Urban Institute's, of 2017.

{# The method gives no migration to a cell that had this many people or fewer ten years before the launch. #}
{% set tiny_cell_people = 2 %}
{# Young adults come and go within a decade, as students do, so they have a rule of their own. #}
{% set first_young_adult_age = 15 %}
{% set last_young_adult_age = 34 %}

-- Each cell's household population at_launch, five_years_before and ten_years_before, with its risk of death.
-- `hazard` is for those who start five years in the cell, and `newborn_hazard` is for those born during the five years.
with base_cells as (
    select
        base_years.*,
        cells.next_cell_id,
        cells.county_race_id,
        cells.age_start,
        cells.share_of_births,
        mortality.hazard,
        mortality.newborn_hazard
    from {{ ref('cohort_component_base_years') }} as base_years
    inner join {{ ref('cohort_component_cells') }} as cells using (cell_id)
    inner join {{ ref('hazards_by_state_and_race') }} as mortality using (launch_year, state_cell_id)
),

-- The cohorts that aged into each cell, from the age group below it. The cell for 85+ gets both 80-84 and 85+.
-- Ages 0-4 get none, which is why the last select has a left join.
entering_cohorts as (
    select
        launch_year,
        next_cell_id as cell_id,
        -- The survivors of both halves of the decade, added together.
        sum((ten_years_before + five_years_before) * exp(-hazard)) as survivors,
        -- The younger group's size five years before the launch, estimated as the mean of the decade's two ends.
        sum(ten_years_before + at_launch) / 2 as estimated_five_years_before
    from base_cells
    group by all
)

select
    launch_year,
    cell_id,
    case
        when base_cells.ten_years_before <= {{ tiny_cell_people }} then 0
        -- Children: those counted at the launch, less the survivors of five years' births of their sex.
        -- observed_births is for the county and race, and share_of_births is the share of babies of the cell's sex.
        when base_cells.age_start = 0
            then
                base_cells.at_launch
                - births.observed_births * base_cells.share_of_births * exp(-base_cells.newborn_hazard)
        -- Young adults: the cohort's change in the last five years alone, with no allowance for deaths.
        when base_cells.age_start between {{ first_young_adult_age }} and {{ last_young_adult_age }}
            then base_cells.at_launch - entering_cohorts.estimated_five_years_before
        -- Other ages: the people counted less the survivors, averaged over the two halves of the decade.
        else (base_cells.five_years_before + base_cells.at_launch - entering_cohorts.survivors) / 2
    end as net_migration
from base_cells
left join entering_cohorts using (launch_year, cell_id)
inner join {{ ref('cohort_component_past_births') }} as births using (launch_year, county_race_id)
