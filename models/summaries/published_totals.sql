with places as (
    select * from {{ ref('county_groups') }}
    union all
    select
        'county',
        county_fips as area,
        county_fips
    from {{ ref('published_counties') }}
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
order by area, method, scenario, year
