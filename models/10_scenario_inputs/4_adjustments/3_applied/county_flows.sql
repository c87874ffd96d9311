-- Where each county's past movers went, from the IRS's county flows or the user's own. An adjustment with the
-- destination 'flows' sends its people to the same counties, in the same proportions.
-- One row for each origin (`county_fips`) and destination (`to_fips`), with the `people` of all the files added up.
-- The files may be of any years, so `people` is no yearly figure. Only its proportions within an origin are used.
-- An origin is a published county. A destination may also be a county outside the build, or the code 59000 below.
--
-- The IRS does not name the destinations of small flows, but lumps them under two codes. This model shares those
-- *unnamed* movers among likely counties, but only for origins that have an adjustment. Other origins keep only their
-- named flows.

{% set unnamed_in_same_state = "'58000'" %}
{% set unnamed_in_other_states = "'59000'" %}

-- Each county code, old or current, with the published counties that hold its people and their shares of it.
with successors as (
    select * from {{ ref('successor_shares') }}
),

-- Puts both ends of each flow on the published counties. A destination in a state outside the build keeps its code.
-- An unknown code in one of the build's own states is left out.
-- The two codes for unnamed movers belong to no state, so they are kept. A county that has split shares its flows.
flows_on_published_counties as (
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
),

named_flows as (
    select
        county_fips,
        left(county_fips, 2) as state_fips,
        to_fips,
        people
    from flows_on_published_counties
    where to_fips not in ({{ unnamed_in_same_state }}, {{ unnamed_in_other_states }})
),

unnamed_flows as (
    select
        county_fips,
        left(county_fips, 2) as state_fips,
        to_fips as unnamed_code,
        people
    from flows_on_published_counties
    where
        to_fips in ({{ unnamed_in_same_state }}, {{ unnamed_in_other_states }})
        and county_fips in (select adjustments.county_fips from {{ ref('adjustments') }} as adjustments)
),

county_sizes as (
    select distinct
        county_fips as to_fips,
        left(county_fips, 2) as state_fips,
        launch_population
    from successors
),

-- The next three CTEs list where unnamed movers may have gone. The lowest `preference` that has a candidate is used.
-- Within the state, they go to the counties that the origin's flows do not name, or else to all its other counties,
-- in proportion to population at the launch. If the state has no other county, they are left out.
candidates_in_same_state as (
    select
        unnamed_flows.county_fips,
        unnamed_flows.unnamed_code,
        county_sizes.to_fips,
        county_sizes.launch_population as weight,
        if(named_flows.people is null, 1, 2) as preference
    from unnamed_flows
    inner join county_sizes using (state_fips)
    left join named_flows
        on unnamed_flows.county_fips = named_flows.county_fips and county_sizes.to_fips = named_flows.to_fips
    where unnamed_flows.unnamed_code = {{ unnamed_in_same_state }} and county_sizes.to_fips != unnamed_flows.county_fips
),

-- Beyond the state, they follow the origin's own named movers to other states, or else those of its whole state.
candidates_in_other_states as (
    select
        unnamed_flows.county_fips,
        unnamed_flows.unnamed_code,
        named_flows.to_fips,
        named_flows.people as weight,
        if(named_flows.county_fips = unnamed_flows.county_fips, 1, 2) as preference
    from unnamed_flows
    inner join named_flows using (state_fips)
    where unnamed_flows.unnamed_code = {{ unnamed_in_other_states }} and left(named_flows.to_fips, 2) != state_fips
),

-- If the state has no such movers either, they keep the IRS's code, and so leave the build.
candidates_of_last_resort as (
    select
        county_fips,
        unnamed_code,
        unnamed_code as to_fips,
        1 as weight,
        3 as preference
    from unnamed_flows
    where unnamed_code = {{ unnamed_in_other_states }}
),

candidates as (
    select * from candidates_in_same_state
    union all
    select * from candidates_in_other_states
    union all
    select * from candidates_of_last_resort
),

-- Shares each unnamed flow among its preferred candidates, in proportion to their weights.
placed_flows as (
    select
        county_fips,
        candidates.to_fips,
        unnamed_flows.people * candidates.weight
        / sum(candidates.weight) over (partition by county_fips, unnamed_code, candidates.preference) as people
    from candidates
    inner join unnamed_flows using (county_fips, unnamed_code)
    where candidates.weight > 0
    qualify candidates.preference = min(candidates.preference) over (partition by county_fips, unnamed_code)
),

all_flows as (
    select * from placed_flows
    union all
    select
        county_fips,
        to_fips,
        people
    from named_flows
)

select
    county_fips,
    to_fips,
    sum(people) as people
from all_flows
group by all
