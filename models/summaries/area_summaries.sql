with totals as (
    select * from {{ ref('area_totals') }}

    union all by name

    select
        'growth_share' as method,
        scenario,
        year,
        ['county', 'state', 'nation'][bit_count(grouping(state_fips, county_fips)) + 1] as level,
        coalesce(county_fips, state_fips, 'All') as area,
        sum(population) as population
    from {{ ref('gs_scenarios') }}
    group by scenario, year, rollup(state_fips, county_fips)
)

select
    totals.method,
    totals.scenario,
    totals.year,
    totals.level,
    totals.area,
    totals.population,
    {{ interval_bounds('totals.population', 'widths.width') }},
    widths.is_extrapolated as is_interval_extrapolated,
    100 * (totals.population / nullif(first(totals.population) over since_launch, 0) - 1) as growth_since_launch_pct,
    totals.median_age,
    totals.aged_under_20 / nullif(totals.population, 0) as share_under_20,
    totals.aged_65_plus / nullif(totals.population, 0) as share_65_plus,
    100 * totals.aged_under_20 / nullif(totals.aged_20_to_64, 0) as youth_dependency_ratio,
    100 * totals.aged_65_plus / nullif(totals.aged_20_to_64, 0) as old_age_dependency_ratio,
    youth_dependency_ratio + old_age_dependency_ratio as total_dependency_ratio
from totals
left join {{ ref('area_widths') }} as widths using (method, year, level, area)
inner join {{ ref('method_plan') }} as plan using (method)
where plan.is_published
window since_launch as (partition by totals.method, totals.scenario, totals.area order by totals.year)
