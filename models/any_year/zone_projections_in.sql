-- The stored macro marts.zone_projections_in(in_year): the commuting zones of the method cohort_component in any year.
-- Their people lie on a straight line between the published years on either side, which marts.year_weights weighs.
-- One row for each of the 27 combinations of low, average or high fertility, mortality and migration, and for each
-- zone, race, sex and age group.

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
-- The weights are by method and scenario, and this method has one scenario there.
where method = 'cohort_component'
group by fertility, mortality, migration, commuting_zone, race, sex, age_start
