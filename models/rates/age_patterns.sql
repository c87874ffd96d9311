{{ config(
    post_hook="{{ create_age_macros(
        'marts', 'rates.age_patterns', is_on('adjustments') and 'rates.adjustment_steps', invocation_id
    ) }}"
) }}
-- The hook's macros read these.
-- depends_on: {{ ref('projections') }}, {{ ref('national_projections') }}, {{ ref('adjustment_steps') }}
-- depends_on: {{ ref('build_info') }}, {{ ref('county_projections') }}, {{ ref('county_age_projections') }}
-- depends_on: {{ ref('counties') }}, {{ ref('areas') }}

with given as (
    select * from {{ ref('latest_single_ages') }}
),

races as (
    select distinct race from {{ ref('state_cells') }}
),

people as (
    select given.* replace (races.race as race)
    from given
    semi join {{ ref('timeline') }} as timeline on given.year = timeline.launch_year
    inner join races on races.race = coalesce(given.race, races.race)

    union all by name

    -- One cell's pattern is mostly chance, so other years take the whole county's.
    select
        county_fips,
        year,
        'All' as race,
        'All' as sex,
        age_start,
        age,
        sum(population) as population
    from given
    group by all
),

five_year_groups as (
    select
        county_fips,
        year,
        race,
        sex,
        age_start,
        sum(population) as population
    from people
    group by all
    having sum(population) > 0
)

select
    county_fips,
    year,
    race,
    sex,
    ages.age::int as age,
    coalesce(people.population, 0) / five_year_groups.population as share
from five_year_groups
inner join range(85) as ages (age) on five_year_groups.age_start = ages.age // 5 * 5
left join people using (county_fips, year, race, sex, age)
order by all
