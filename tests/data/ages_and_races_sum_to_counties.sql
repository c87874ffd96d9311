with parts as (
    select
        'age' as part,
        method,
        scenario,
        year,
        county_fips,
        population
    from {{ ref('county_age_projections') }}
    union all
    select
        'race',
        method,
        scenario,
        year,
        county_fips,
        population
    from {{ ref('county_race_projections') }}
),

sums as (
    select
        * exclude (population),
        sum(population) as population
    from parts
    group by all
)

select *
from sums
left join {{ ref('county_projections') }} as counties using (method, scenario, year, county_fips)
where {{ differs('sums.population', 'counties.population') }}
