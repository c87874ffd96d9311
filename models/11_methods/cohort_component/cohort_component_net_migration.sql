with base as (
    select
        base.*,
        cells.next_cell_id,
        cells.county_race_id,
        cells.age_start,
        cells.share_of_births,
        mortality.hazard,
        mortality.newborn_hazard
    from {{ ref('cohort_component_base_years') }} as base
    inner join {{ ref('cohort_component_cells') }} as cells using (cell_id)
    inner join {{ ref('hazards_by_state_and_race') }} as mortality using (launch_year, state_cell_id)
),

younger as (
    select
        launch_year,
        next_cell_id as cell_id,
        sum((ten_years_before + five_years_before) * exp(-hazard)) as survivors,
        sum(ten_years_before + at_launch) / 2 as estimated_five_years_before
    from base
    group by all
)

select
    launch_year,
    cell_id,
    case
        when base.ten_years_before <= 2 then 0
        when base.age_start = 0
            then base.at_launch - births.observed * base.share_of_births * exp(-base.newborn_hazard)
        -- Young adults come and go within a decade, so the brief measures their last five years, with no deaths.
        when base.age_start between 15 and 34 then base.at_launch - younger.estimated_five_years_before
        -- Half of what deaths leave unexplained in the decade.
        else (base.five_years_before + base.at_launch - younger.survivors) / 2
    end as net_migration
from base
left join younger using (launch_year, cell_id)
inner join {{ ref('cohort_component_past_births') }} as births using (launch_year, county_race_id)
