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
    {{ group_bounds('counties', 'method, scenario, year', 'population') }}
)

select * from bounds
