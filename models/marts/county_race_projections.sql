{{ config(meta={'is_large': true}) }}

with races as (
    select distinct
        county_race_id,
        county_fips,
        race
    from {{ stored('cells') }}
),

labelled as (
    select * from {{ stored('scenario_county_races') }}
    inner join races using (county_race_id)
),

people as (
    {{ with_inherited('labelled', stored) }}
)

select
    method,
    people.scenario,
    year,
    county_fips,
    race,
    people.population,
    {{ share_of_county('people.population', 'method, people.scenario') }} as share,
    {{ interval_bounds(
        'people.population', 'county', 'widths.width * coalesce(scales.scale, 1)',
        upper_bound('sum(people.population) over (partition by method, people.scenario, year, county_fips)', 'county.above')
    ) }},
    case when widths.width is not null then county.is_extrapolated end as is_interval_extrapolated
from people
left join {{ stored('published_widths') }} as county using (method, year, county_fips)
left join {{ stored('race_widths') }} as widths using (method, year, race)
left join {{ stored('race_scales') }} as scales using (method, county_fips, race)
