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
    from {{ ref_or_empty('growth_share_projection') }}
    inner join places using (county_fips)
    group by all
),

published as (
    select method from {{ ref('method_plan') }}
    where is_published
)

select * from totals
semi join published using (method)
left join {{ ref_or_empty('area_households') }} using (method, scenario, year, level, area)
order by area, method, scenario, year
