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
    from {{ if_needed('gs_scenarios', 'scenario text, year int, state_fips text, county_fips text, population double') }}
    group by scenario, year, rollup(state_fips, county_fips)
),

published as (
    select method from {{ ref('method_plan') }}
    where is_published
)

select * from totals
semi join published using (method)
order by area, method, scenario, year
