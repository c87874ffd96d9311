-- The nation's net immigration in each five-year step, from the Census Bureau's national projection.
-- The cohort-component method shares these migrants among the counties.
-- One row for each launch, step and national group (national_group_id), which is a race, sex and age group.
-- `year` is the end of the step, and the group's age is the migrants' age then.
-- `net_migration` is people in the whole five years: those who arrive from abroad less those who leave.
-- A launch has no rows if it has no national projection to follow.

-- `calibrations` says which release of the national projection, by its release_year, each launch follows.
with yearly_migrants as (
    select
        calibrations.launch_year,
        national.year,
        national.race,
        national.sex,
        national.age_start,
        national.people
    from {{ ref('calibrations') }} as calibrations
    inner join {{ ref('national_series') }} as national on calibrations.release_year = national.release_year
    where national.quantity = 'net_migration' and national.year > calibrations.launch_year
),

-- The Bureau's file has `All` and three single races: Hispanic, White NH and "Black, any origin".
-- Its races do not quite match the method's. The last select keeps either the four races or `All`, as the build needs.
migrants_by_race as (
    -- "Black, any origin" stands for "Black NH".
    select
        launch_year,
        year,
        replace(race, ', any origin', ' NH') as race,
        sex,
        age_start,
        people
    from yearly_migrants

    union all

    -- "Other NH" is the total less the three single races. The last select sums these signed rows.
    select
        launch_year,
        year,
        'Other NH' as race,
        sex,
        age_start,
        if(yearly_migrants.race = 'All', people, -people) as people
    from yearly_migrants
),

national_groups as (
    select distinct
        national_group_id,
        national_race as race,
        sex,
        age_start
    from {{ ref('cohort_component_cells') }}
)

-- Half of a step's migrants have reached the next age group by its end, so each row is split between two groups.
-- At 85+, both halves stay in that group.
select
    migrants.launch_year,
    -- The end of the step that holds the year: from a launch in 2020, the years 2021 to 2025 give 2025.
    migrants.launch_year + 5 * ceil((migrants.year - migrants.launch_year) / 5)::int as year,
    national_groups.national_group_id,
    -- Five times the yearly mean, in case the file lacks some years of the step.
    5 * sum(migrants.people / 2) / count(distinct migrants.year) as net_migration
from migrants_by_race as migrants
cross join (values (0), (5)) as halves (years_older)
inner join national_groups
    on
        migrants.race = national_groups.race
        and migrants.sex = national_groups.sex
        and least(migrants.age_start + halves.years_older, 85) = national_groups.age_start
group by all
