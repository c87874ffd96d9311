-- With --keep-races, races are estimated for a file of history that lacks them. That must only divide people among
-- races: each county's total by sex and age must still be the one in the file.

with given as (
    select * from {{ ref('supplementary_cells') }}
    semi join {{ ref('race_donors') }} using (file_id, year, county_fips)
),

published as (
    select
        year,
        county_fips,
        sex,
        age_start,
        sum(population) as population
    from {{ ref('population_history') }}
    semi join given using (year, county_fips)
    group by all
)

select *
from given
left join published using (year, county_fips, sex, age_start)
where {{ differs('published.population', 'given.population') }}
