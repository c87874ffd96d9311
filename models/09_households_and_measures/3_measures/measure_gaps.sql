-- The people who count as zero in a measure because they have no rate, though others of their age have one: another
-- race, the other sex, or the people of another county. A sex that has no rate anywhere is no gap.
-- One row for each measure, set of rates (`rate_area`, as in measure_rate_areas), race and sex, with the ages it lacks.

with rate_areas as (
    select distinct
        measure,
        rate_area,
        unnest(areas) as area
    from {{ ref('measure_rate_areas') }}
    semi join {{ ref('timeline') }} using (launch_year)
),

people as (
    select distinct
        race,
        sex
    from {{ ref('state_cells') }}
),

rated as (
    select distinct
        measure,
        rate_areas.rate_area,
        people.race,
        people.sex,
        unnest(range(given.first_age, given.last_age + 1)) as age,
        given.rate > 0 as is_positive
    from {{ ref('measure_rows') }} as given
    inner join rate_areas using (measure, area)
    inner join people
        on people.race = coalesce(given.race, people.race) and people.sex = coalesce(given.sex, people.sex)
    where given.rate is not null
),

measure_ages as (
    select distinct
        measure,
        age
    from rated
    where is_positive
),

measure_sexes as (
    select distinct
        measure,
        sex
    from rated
),

expected as (
    select distinct
        measure,
        rate_areas.rate_area,
        people.race,
        sex,
        measure_ages.age
    from rate_areas
    inner join measure_ages using (measure)
    inner join measure_sexes using (measure)
    inner join people using (sex)
)

select
    measure,
    rate_area,
    race,
    sex,
    list(age order by age) as ages
from expected
anti join rated using (measure, rate_area, race, sex, age)
group by all
