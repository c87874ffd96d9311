-- How each five-year group divided into single ages when they were last observed, in the counties whose files have
-- single ages. It is published as rates.age_patterns.
-- One row for each county, race, sex and age under 85, in the groups that have people. Rows whose race and sex are
-- 'All' describe the whole county. There are other rows only if the launch year was observed, and they give that year
-- the files' own single ages.
--
--   year   The year in which the ages were observed.
--   share  The age's share of its five-year group.

{{ config(materialized='step_view') }}

with observed as (
    select * from {{ ref('recent_single_ages') }}
    where is_latest
),

races as (
    select distinct race from {{ ref('state_cells') }}
),

single_ages as (
    -- A file without races gives every race the same pattern.
    select
        observed.county_fips,
        observed.year,
        races.race,
        observed.sex,
        observed.age,
        sum(observed.population) as population
    from observed
    semi join {{ ref('timeline') }} as timeline on observed.year = timeline.launch_year
    inner join races on races.race = coalesce(observed.race, races.race)
    group by all

    union all

    select
        county_fips,
        year,
        'All' as race,
        'All' as sex,
        age,
        sum(population) as population
    from observed
    group by all
),

five_year_groups as (
    select
        county_fips,
        year,
        race,
        sex,
        age // 5 * 5 as age_start,
        sum(population) as people
    from single_ages
    group by all
    having people > 0
)

select
    county_fips,
    year,
    race,
    sex,
    ages.age::int as age,
    coalesce(single_ages.population, 0) / five_year_groups.people as share
from five_year_groups
inner join range(85) as ages (age) on five_year_groups.age_start = ages.age // 5 * 5
left join single_ages using (county_fips, year, race, sex, age)
