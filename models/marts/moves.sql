with names as (
    select
        county_fips,
        county_name,
        state_name
    from {{ ref('published_counties') }}
    union all
    select
        county_fips,
        county_name,
        state_name
    from {{ ref('place_names') }}
    anti join {{ ref('published_counties') }} using (county_fips)
)

select
    moves.scenario,
    moves.year,
    moves.county_fips,
    origins.county_name,
    origins.state_name,
    moves.to_fips as to_county_fips,
    destinations.county_name as to_county_name,
    destinations.state_name as to_state_name,
    moves.is_in_history,
    sum(moves.people) as people
from {{ ref('adjustment_moves') }} as moves
inner join names as origins on moves.county_fips = origins.county_fips
left join names as destinations on moves.to_fips = destinations.county_fips
group by all
order by moves.scenario, moves.year, moves.county_fips, sum(moves.people) desc
