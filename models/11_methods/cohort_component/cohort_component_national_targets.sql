-- The national population that the cohort-component method is calibrated to in each step. It is the Census Bureau's
-- national projection, corrected for two ways in which that projection differs from the history in the launch year:
--
--   The gap in racial shares comes from different definitions of race, so it is kept in every year.
--   The gap in the total of each age and sex is the projection's own error, so it fades out.
--
-- So target = the race's corrected share * the Bureau's total of all races * what is left of the gap in that total.
-- If the history is 2% above the Bureau's total at the launch, the target is 1% above it ten years later.
--
-- One row for each launch, step's last year and national group (national_group_id), which is a race, sex and age group.
-- `population` includes the people `in_group_quarters`, who stay at their launch-year number.
-- A launch has no rows if it has no national projection to follow.

{# The gap in totals fades in a straight line over this many years, after which the Bureau's totals hold. #}
{% set fade_years = 20 %}

with observed_groups as (
    select
        launch_cells.launch_year,
        cells.national_group_id,
        cells.national_race as race,
        cells.sex,
        cells.age_start,
        sum(launch_cells.in_households + launch_cells.in_group_quarters) as observed_at_launch,
        sum(launch_cells.in_group_quarters) as in_group_quarters
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('cohort_component_launches') }} using (launch_year)
    inner join {{ ref('cohort_component_cells') }} as cells using (cell_id)
    group by all
),

-- The Bureau's figures for the launch year and every fifth year after it.
-- `calibrations` says which release, by its release_year, each launch follows, and the last_year that has races.
projected_groups as (
    select
        observed_groups.*,
        national.year,
        national.people as projected,
        -- This is null if the projection starts after the launch. The projection is then used with no correction.
        max(national.people) filter (where national.year = launch_year) over (
            partition by launch_year, national_group_id
        ) as projected_at_launch
    from observed_groups
    inner join {{ ref('calibrations') }} as calibrations using (launch_year)
    inner join {{ ref('national_series') }} as national using (release_year, race, sex, age_start)
    where
        national.quantity = 'population'
        and national.year between launch_year and calibrations.last_year
        and (national.year - launch_year) % 5 = 0
),

-- Both gaps are ratios of observed to projected people at the launch: one for the race, and one for all races together.
-- `with_race_gap` is the projected people times the first ratio. A ratio that cannot be worked out is 1, or no gap.
gaps as (
    select
        *,
        projected * coalesce(observed_at_launch / nullif(projected_at_launch, 0), 1) as with_race_gap,
        coalesce(sum(observed_at_launch) over all_races / nullif(sum(projected_at_launch) over all_races, 0), 1)
            as total_gap
    from projected_groups
    window all_races as (partition by launch_year, year, sex, age_start)
),

-- `race_share` is the race's share of its sex and age group. It is 0 if the group has nobody of any race.
target_parts as (
    select
        *,
        coalesce(with_race_gap / nullif(sum(with_race_gap) over all_races, 0), 0) as race_share,
        sum(projected) over all_races as projected_total,
        1 + (total_gap - 1) * greatest(1 - (year - launch_year) / {{ fade_years }}, 0) as faded_total_gap
    from gaps
    where year > launch_year
    window all_races as (partition by launch_year, year, sex, age_start)
)

select
    launch_year,
    year,
    national_group_id,
    race_share * projected_total * faded_total_gap as population,
    in_group_quarters
from target_parts
