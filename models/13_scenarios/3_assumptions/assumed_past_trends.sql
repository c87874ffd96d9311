with people as (
    select
        year,
        cells.county_id,
        cells.county_fips,
        cells.state_fips,
        sum(published.population) as population,
        sum(published.population * (age_start = 0)::int) as children,
        sum(published.population * schedule.rate) as at_risk,
        any_value(schedule.local_weight) as local_weight
    from {{ ref('uncontrolled_cells') }} as published
    semi join {{ ref('published_years') }} as years on published.year = years.year and years.is_regular
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join {{ ref('main_death_rates') }} as schedule using (year, age_start)
    semi join {{ ref('method_traits') }} as traits on published.method = traits.method and traits.takes_assumptions
    where exists (from {{ ref('assumptions') }})
    group by all
),

periods as (
    select
        people.*,
        scales.births_per_child,
        year - lag(year, 1, year) over by_year as years,
        lag(population) over by_year as start_population,
        -- A county that starts from almost nobody has no rate to keep.
        greatest(start_population, population / 2, 1) as size,
        (at_risk + lag(at_risk, 1, at_risk) over by_year) / 2 + 1e-9 as expected_deaths,
        scales.death_multiple ** ((local_weight + lag(local_weight, 1, local_weight) over by_year) / 2) as multiple
    from people
    inner join {{ ref('main_vital_scales') }} as scales using (county_fips)
    window by_year as (partition by county_id order by year)
)

select
    year,
    years,
    county_id,
    county_fips,
    state_fips,
    expected_deaths,
    multiple,
    size,
    (population - start_population) / years - births_per_child * children / 5 + multiple * expected_deaths
        as net_migration
from periods
