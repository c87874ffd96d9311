-- The stored macro marts.local_level_paths_in(in_year): the projection of the method local_level in any year, with its
-- own low and high projections. Each lies on a straight line between the published years on either side, which
-- marts.year_weights weighs.
-- One row for each cell. `lower_80` and `upper_80` are the low and high projections, which lie further apart than an
-- 80% interval's bounds.

select
    in_year::int as year,
    county_fips,
    race,
    sex,
    age_start,
    age_group,
    sum(weight * population) as population,
    sum(weight * lower_80) as lower_80,
    sum(weight * upper_80) as upper_80
from {{ published('local_level_paths') }}
inner join {{ published('year_weights') }}(in_year) using (year)
-- The weights are by method and scenario, and this method has one scenario.
where method = 'local_level'
group by county_fips, race, sex, age_start, age_group
