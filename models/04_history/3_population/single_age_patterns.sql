{{ config(materialized='step_view') }}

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

series as (
    select distinct * exclude (age_start, age, population) from people
),

five_year_groups as (
    select
        county_fips,
        year,
        race,
        sex,
        age_groups.age_start,
        coalesce(sum(people.population), 0) as people
    from series
    cross join {{ ref('age_groups') }} as age_groups
    left join people using (county_fips, year, race, sex, age_start)
    group by all
),

sloped as (
    select
        *,
        {{ edge_slopes('true') }},
        [
            {% for fifth in range(5) %}
                {{ share_by_curve(fifth) }}{{ ',' if not loop.last }}
            {% endfor %}
        ] as by_curve
    from ({{ with_slopes('five_year_groups', 'county_fips, race, sex') }}) as with_slopes
)

select
    county_fips,
    year,
    race,
    sex,
    ages.age::int as age,
    coalesce(people.population, 0) / sloped.people as share,
    case when sex = 'All' and not {{ stays_at_its_age('ages.age') }} then share / by_curve[ages.age % 5 + 1] end
        as cohort_size
from sloped
inner join range(85) as ages (age) on sloped.age_start = ages.age // 5 * 5
left join people using (county_fips, year, race, sex, age)
where sloped.people > 0
