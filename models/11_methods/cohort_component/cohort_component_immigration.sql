with yearly as (
    select
        calibrations.launch_year,
        national.year,
        national.race,
        national.sex,
        national.age_start,
        national.people
    from {{ ref('calibrations') }} as calibrations
    inner join {{ ref('national_series') }} as national on calibrations.published_year = national.published_year
    where national.quantity = 'net_migration' and national.year > calibrations.launch_year
),

-- "Other NH" is what the three groups that the file gives leave of the total.
by_race as (
    select * replace (replace(race, ', any origin', ' NH') as race) from yearly
    union all
    select * replace ('Other NH' as race, if(race = 'All', people, -people) as people) from yearly
),

national_groups as (
    select distinct
        group_id,
        national_race as race,
        sex,
        age_start
    from {{ ref('cohort_component_cells') }}
)

-- Half of a step's migrants have reached the next age group by its end.
select
    by_race.launch_year,
    by_race.launch_year + 5 * ceil((by_race.year - by_race.launch_year) / 5)::int as year,
    national_groups.group_id,
    5 * sum(by_race.people / 2) / count(distinct by_race.year) as net_migration
from by_race
cross join (values (0), (5)) as halves (years_older)
inner join national_groups
    on
        by_race.race = national_groups.race
        and by_race.sex = national_groups.sex
        and least(by_race.age_start + halves.years_older, 85) = national_groups.age_start
group by all
