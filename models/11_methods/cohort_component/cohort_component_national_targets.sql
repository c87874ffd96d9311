with national_groups as (
    select
        launch_cells.launch_year,
        cells.group_id,
        cells.national_race as race,
        cells.sex,
        cells.age_start,
        sum(launch_cells.in_households + launch_cells.in_group_quarters) as observed,
        sum(launch_cells.in_group_quarters) as in_group_quarters
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('cohort_component_launches') }} using (launch_year)
    inner join {{ ref('cohort_component_cells') }} as cells using (cell_id)
    group by all
),

projected as (
    select
        national_groups.*,
        national.year,
        national.people,
        -- Null where the series starts after the launch; it is then taken as it stands.
        max(national.people) filter (where national.year = launch_year) over (partition by launch_year, group_id)
            as at_launch
    from national_groups
    inner join {{ ref('calibrations') }} as calibrations using (launch_year)
    inner join {{ ref('national_series') }} as national using (published_year, race, sex, age_start)
    where
        national.quantity = 'population'
        and national.year between launch_year and calibrations.last_year
        and (national.year - launch_year) % 5 = 0
),

gaps as (
    select
        *,
        people * coalesce(observed / nullif(at_launch, 0), 1) as bridged,
        coalesce(sum(observed) over age_and_sex / nullif(sum(at_launch) over age_and_sex, 0), 1) as level_gap
    from projected
    window age_and_sex as (partition by launch_year, year, sex, age_start)
)

-- The gap in races is one of definitions, and stands.
-- The gap in level is the series' own error, and fades over 20 years.
select
    launch_year,
    year,
    group_id,
    coalesce(bridged / nullif(sum(bridged) over age_and_sex, 0), 0)
    * sum(people) over age_and_sex
    * (1 + (level_gap - 1) * greatest(1 - (year - launch_year) / 20, 0)) as population,
    in_group_quarters
from gaps
where year > launch_year
window age_and_sex as (partition by launch_year, year, sex, age_start)
