with counties as (
    select
        totals.method,
        totals.scenario,
        totals.year,
        totals.county_fips,
        totals.population,
        {{ interval_bounds('totals.population', 'widths') }},
        widths.is_extrapolated
    from {{ ref('county_totals') }} as totals
    inner join {{ ref('published_widths') }} as widths using (method, year, county_fips)
),

bounds as (
    {{ sum_counties('counties', ref('county_groups'), 'method, scenario, year', 'population') }}
)

select * exclude (population) from bounds
