{% set cells %}(
    select
        *,
        null::double as lower_80,
        null::double as upper_80
    from {{ published('projections_in') }}(in_year)
){% endset %}

with rated as (
    {{ at_published_rates(
        cells, 'method, scenario, year', '(select in_year::int as year)', published('adjustments_in') ~ '(in_year)'
    ) }}
),

people as (
    {{ people_in('county_projections', 'county_fips', bounds='') }}
),

homes as (
    {{ people_in('county_projections', 'county_fips', 'households', bounds='households_') }}
),

totals as not materialized (
    select
        people.*,
        homes.households,
        homes.lower_80 as households_lower_80,
        homes.upper_80 as households_upper_80
    from people
    inner join homes using (method, scenario, county_fips)
),

-- Households lie on a line of their own between published years, which their ages are made to meet.
with_homes as (
    select
        rated.*,
        case
            when rate_of != 'households' then 1
            else coalesce(
                totals.households / nullif(sum(base) over (partition by measure, method, scenario, county_fips), 0), 1
            )
        end as to_line
    from rated
    inner join totals using (method, scenario, county_fips)
),

ages as (
    select
        with_homes.* replace (
            people * to_line as people, base * to_line as base, bounds.lower_80 as lower_80, bounds.upper_80 as upper_80
        )
    from with_homes
    inner join {{ published('county_age_projections_in') }}(in_year) as bounds
        using (method, scenario, county_fips, age_start)
),

bounded as (
    {{ bounded_measures(
        'ages', 'totals', published('measure_counties'), published('place_members') ~ '()', 'method, scenario, year'
    ) }}
)

select * from bounded
