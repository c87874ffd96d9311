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
where method = 'local_level'
group by county_fips, race, sex, age_start, age_group
