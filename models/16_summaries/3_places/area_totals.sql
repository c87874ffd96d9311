with counties as not materialized (
    select * from {{ ref('county_totals') }}
),

areas as (
    select
        'county' as level,
        * rename (county_fips as area)
    from counties

    union all by name

    select
        counties.method,
        counties.scenario,
        counties.year,
        members.level,
        members.area,
        sum(columns('^(population|lower_80|upper_80|under_.*)$'))
    from counties
    inner join {{ ref('county_groups') }} as members on counties.county_fips = members.county_fips
    group by all
)

select
    method,
    scenario,
    year,
    level,
    area,
    population,
    lower_80,
    upper_80,
    {{ median_age() }} as median_age,
    under_20 as aged_under_20,
    greatest(population - under_65, 0) as aged_65_plus
from areas
