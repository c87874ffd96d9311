with races as (
    select
        method,
        scenario,
        year,
        county_fips,
        race,
        sum(population) as population
    from {{ ref('scenario_cells') }}
    semi join {{ ref('detailed_methods') }} using (method)
    group by all
)

select
    *,
    population / nullif(sum(population) over (partition by method, scenario, year, county_fips), 0) as share
from races
