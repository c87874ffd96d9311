{% set households = 'method text, scenario text, year int, level text, area text, households double, '
    ~ 'households_lower_80 double, households_upper_80 double, people_per_household double' %}

with places as (
    select * from {{ ref('places') }}
),

totals as (
    select * from {{ ref('area_totals') }}

    union all by name

    select
        'growth_share' as method,
        scenario,
        year,
        places.level,
        places.area,
        sum(population) as population
    from {{ if_needed('gs_scenarios', 'scenario text, year int, county_fips text, population double') }}
    inner join places using (county_fips)
    group by all
),

published as (
    select method from {{ ref('method_plan') }}
    where is_published
)

select * from totals
semi join published using (method)
left join {{ if_needed('area_households', households) }} using (method, scenario, year, level, area)
order by area, method, scenario, year
