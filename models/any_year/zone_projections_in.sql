select
    fertility,
    mortality,
    migration,
    in_year::int as year,
    commuting_zone,
    race,
    sex,
    age_start,
    sum(weight * population) as population
from {{ published('zone_projections') }}
inner join {{ published('year_weights') }}(in_year) using (year)
where method = 'cohort_component'
group by fertility, mortality, migration, commuting_zone, race, sex, age_start
