-- In marts.projections, each county must have every race, sex and age once, with no negative or infinite population,
-- and must sum to its total in county_projections. The three checks share a test because each pass takes seconds.

with detail as (
    select
        method,
        scenario,
        year,
        county_fips,
        sum(population) as population,
        min(population) as fewest,
        count(population) as cell_count,
        bit_xor(hash(race, sex, age_start)) as cell_fingerprint
    from {{ without_repeats('projections') }}
    group by all
),

full_grid as (
    select
        county_fips,
        count(*) as cell_count,
        bit_xor(hash(race, sex, age_start)) as cell_fingerprint
    from {{ ref('cells') }}
    group by all
),

summaries as (
    select * from {{ without_repeats('county_projections') }}
    semi join {{ ref('detailed_methods') }} using (method)
)

select *
from detail
full join summaries using (method, scenario, year, county_fips)
left join full_grid using (county_fips)
where
    {{ differs('detail.population', 'summaries.population') }}
    or detail.fewest < 0
    or not isfinite(detail.population)
    or detail.cell_count != full_grid.cell_count
    or detail.cell_fingerprint != full_grid.cell_fingerprint
