-- Where each county stands at the launch on each thing that can be assumed, to judge assumptions by.
-- `level` is its fertility, its life expectancy, or its average migration of the last ten observed years.
-- `exposure` is its weight in a wider place's rate: the births or deaths that standard rates would give its people.
-- One row for each county and assumption.

{% set least_exposure = 1e-9 %}  -- keeps a county with no women, or no people, from dividing by zero

with people as (
    select
        cells.county_fips,
        launch_year,
        age_start,
        launch_cells.in_households + launch_cells.in_group_quarters as population,
        coalesce(fertility.rate, 0) as birth_rate
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    left join {{ ref('standard_birth_rates') }} as fertility using (sex, age_start)
),

counties as (
    select
        county_fips,
        people.launch_year as year,
        0 as years,
        sum(people.population) as population,
        sum(people.population * (people.age_start = 0)::int) * scales.births_per_child / 5 as births,
        sum(people.population * people.birth_rate) + {{ least_exposure }} as births_exposure,
        sum(people.population * schedule.rate) + {{ least_exposure }} as deaths_exposure,
        births_exposure as expected_births,
        deaths_exposure as expected_deaths,
        scales.death_multiple
    from people
    inner join {{ ref('main_vital_scales') }} as scales using (county_fips)
    inner join {{ ref('main_death_rates') }} as schedule
        on people.launch_year = schedule.year and people.age_start = schedule.age_start
    group by county_fips, people.launch_year, scales.births_per_child, scales.death_multiple
),

vital_rates as (
    {{ with_vital_rates('counties', steadied('5 * births', '5 * expected_births'), 'death_multiple') }}
),

migration as (
    {{ usual_migration(ref('observed_county_migration')) }}
)

select
    county_fips,
    vital_rates.population,
    unnest([
        'total_fertility_rate', 'life_expectancy', 'net_migration', 'domestic_migration', 'international_migration'
    ]) as assumption,
    unnest([
        vital_rates.total_fertility_rate, vital_rates.life_expectancy, migration.usual_net,
        migration.usual_net - migration.usual_international, migration.usual_international
    ]) as level,
    unnest([vital_rates.births_exposure, vital_rates.deaths_exposure, null, null, null]) as exposure
from vital_rates
left join migration using (county_fips)
