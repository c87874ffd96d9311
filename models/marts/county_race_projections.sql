{{ config(meta={'is_large': true}) }}

with races as (
    select distinct
        county_race_id,
        county_fips,
        race
    from {{ stored('cells') }}
)

select
    people.method,
    people.scenario,
    people.year,
    races.county_fips,
    races.race,
    people.population,
    people.population
    / nullif(sum(people.population) over (partition by people.method, people.scenario, people.year, races.county_fips), 0) as share
from {{ stored('scenario_county_races') }} as people
inner join races on people.county_race_id = races.county_race_id
