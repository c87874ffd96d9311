-- Each period runs from one published population to the next, and its events are never negative.
with totals as (
    select
        *,
        lag(population) over in_order as earlier,
        year - lag(year) over in_order as years_since
    from {{ ref('county_projections') }}
    semi join {{ ref('detailed_methods') }} using (method)
    window in_order as (partition by method, scenario, county_fips order by year)
    qualify earlier is not null
)

select * from totals
full join {{ ref('county_components') }} as parts using (method, scenario, year, county_fips)
where not coalesce(
    parts.years = totals.years_since
    and least(parts.births, parts.deaths) >= 0
    and not {{ differs('parts.start_population', 'totals.earlier') }}
    and not {{ differs('totals.earlier + parts.births - parts.deaths + parts.net_migration', 'totals.population') }},
    false
)
