-- The trees step by decades, and are in no other mart.
with weights as (
    {{ weigh_years(published('age_structure_projections'), 'scenario') }}
),

ages as (
    select
        scenario,
        in_year::int as year,
        county_fips,
        age_start,
        age_group,
        sum(weight * population) as population
    from {{ published('age_structure_projections') }}
    inner join weights using (scenario, year)
    group by scenario, county_fips, age_start, age_group
)

select
    * exclude (population),
    {{ share_of_county('population', 'scenario') }} as share,
    population
from ages
