-- Finds the people who count as zero in a measure because they have no rate, though others of their age have one:
-- another race, the other sex, or the people of another county. The finding measure_incomplete reports them.
-- A rate of zero is no gap, nor is a sex that has no rate anywhere.
-- One row for each measure, set of rates, race and sex that has a gap. `ages` lists the single ages that lack a rate.
-- `rate_area` names the set of rates, and measure_rate_areas says which counties take it.

-- The places whose rates make up each set: counties, a state or `All`.
with rate_areas as (
    select distinct
        measure,
        rate_area,
        unnest(areas) as area
    from {{ ref('measure_rate_areas') }}
    semi join {{ ref('timeline') }} using (launch_year)
),

races_and_sexes as (
    select distinct
        race,
        sex
    from {{ ref('state_cells') }}
),

-- Every race, sex and single age that has a rate. A rate with a null race or sex covers them all.
having_a_rate as (
    select distinct
        measure,
        rate_areas.rate_area,
        people.race,
        people.sex,
        unnest(range(given.first_age, given.last_age + 1)) as age,
        given.rate > 0 as is_positive
    from {{ ref('measure_rows') }} as given
    inner join rate_areas using (measure, area)
    inner join races_and_sexes as people
        on people.race = coalesce(given.race, people.race) and people.sex = coalesce(given.sex, people.sex)
    where given.rate is not null
),

-- The ages at which anyone, anywhere, has a rate above zero.
measure_ages as (
    select distinct
        measure,
        age
    from having_a_rate
    where is_positive
),

measure_sexes as (
    select distinct
        measure,
        sex
    from having_a_rate
),

-- Every set of rates should cover every race, at each age and for each sex that the measure has anywhere.
needing_a_rate as (
    select distinct
        measure,
        rate_areas.rate_area,
        people.race,
        sex,
        measure_ages.age
    from rate_areas
    inner join measure_ages using (measure)
    inner join measure_sexes using (measure)
    inner join races_and_sexes as people using (sex)
)

select
    measure,
    rate_area,
    race,
    sex,
    list(age order by age) as ages
from needing_a_rate
anti join having_a_rate using (measure, rate_area, race, sex, age)
group by all
