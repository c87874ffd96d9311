with successors as (
    select * from {{ ref('successor_shares') }}
)

-- A code that a state of the history does not have is left out, like the movers to no named county.
select
    origins.county_fips,
    coalesce(destinations.county_fips, flows.to_fips) as to_fips,
    sum(flows.people * origins.share * coalesce(destinations.share, 1)) as people
from {{ ref('stg_flows') }} as flows
inner join successors as origins on flows.from_fips = origins.source_fips
left join successors as destinations on flows.to_fips = destinations.source_fips
where
    destinations.county_fips is not null
    or left(flows.to_fips, 2) not in (select states.state_fips from {{ ref('selected_states') }} as states)
group by all
