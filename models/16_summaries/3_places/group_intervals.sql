with counties as (
    {{ with_bounds(ref('county_totals'), ref('widths')) }}
),

bounds as (
    {{ sum_counties('counties', ref('county_groups'), 'method, scenario, year', 'population') }}
)

select * exclude (population) from bounds
where is_extrapolated is not null
