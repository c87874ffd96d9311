-- What age structure alone implies for each county's total: young counties gain on old ones.
-- The ensemble averages this *momentum* with the county's own trends, in ensemble_totals.
-- Every county is projected with its state's rates. The result is scaled so that the state's total stays constant,
-- because growth is left to the trends.
-- One row for each launch, year and county. `population` is the household population.

-- The path `state` gives each county its state's five-year cohort-change ratios, which include deaths and migration,
-- and its state's child-woman ratio.
with state_rates as not materialized (
    select * from {{ ref('ensemble_rates') }}
    where path = 'state'
),

-- The macro projects a pyramid for each county and race, five years at a time, from the launch year on.
-- In each step, a cohort moves up one age group and is multiplied by its ratio. The children aged 0-4 are then the
-- child-woman ratio times the women aged 20-39, which are the ages that mothers_ages gives.
projected as (
    {{ step_cohorts('state_rates', mothers=mothers_ages()) }}
),

county_totals as (
    select
        projected.launch_year,
        projected.year,
        races.state_fips,
        races.county_id,
        sum(list_sum(projected.population)) as population
    from projected
    inner join {{ ref('county_races') }} as races using (county_race_id)
    group by all
),

with_state_totals as (
    select
        *,
        sum(population) over (partition by launch_year, year, state_fips) as state_population
    from county_totals
)

select
    launch_year,
    year,
    county_id,
    -- The county's total * its state's total at the launch / its state's total in this year.
    -- The first row of the window is the launch year. If the state has nobody left, neither has the county.
    coalesce(population * first(state_population) over since_launch / nullif(state_population, 0), 0) as population
from with_state_totals
window since_launch as (partition by launch_year, county_id order by year)
