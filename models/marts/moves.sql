-- Publishes who went where under the what-ifs that move people from one county to another.
-- One row for each what-if, year, county of origin (`county_fips`) and county of destination.
-- `is_in_history` is false for a destination outside the build, so those movers leave the build's total.
-- `people` is the number who move in that year, and is positive.

-- A destination may lie outside the build, so the names of all other known counties are added.
with county_names as (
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
inner join county_names as origins on moves.county_fips = origins.county_fips
left join county_names as destinations on moves.to_fips = destinations.county_fips
group by all
order by moves.scenario, moves.year, moves.county_fips, sum(moves.people) desc
