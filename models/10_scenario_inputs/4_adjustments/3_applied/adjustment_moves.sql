-- Where the people go, for each adjustment that moves them out of its county and into others.
-- The adjustment's `destination` is either a county's code, or 'flows': they go where the county's past movers went.
-- The input file, and so the messages below, call that column `to`.
-- One row for each such adjustment (`row_id`) and destination county (`to_fips`).
--
-- `share` is the destination's share of the adjustment's movers, and `people` is their number, which is positive.
-- An adjustment's shares sum to 1. Its own `people` is negative, as they leave its county, hence the minus signs below.
-- `is_in_history` is false for a destination outside the build.
-- `problem` is the message for a move that cannot be made. The post-hook stops the build on it.

{{ config(post_hook="{{ stop_on_problem() }}") }}

-- A county that loses more than this share of its launch population in a year is being emptied, and a move to it is
-- refused. The share is a judgment. The loss is the sum of the what-if's negative adjustments in that county and year.
-- Arrivals do not offset it, and the base scenario's migration is no part of it.
{% set most_share_leaving_a_destination = 0.5 %}

with adjustments as (
    select * from {{ ref('adjustments') }}
),

-- The people that a what-if takes out of each county in each year. The county is named to_fips because it is looked up
-- as a possible destination.
out_migrants as (
    select
        scenario,
        year,
        county_fips as to_fips,
        -sum(people) as people
    from adjustments
    where people < 0
    group by all
),

-- Movers are shared in proportion to the past flows, but none go to a county from which the same what-if takes people
-- in the same year. The other destinations take up its share.
destinations_by_flows as (
    select
        adjustments.row_id,
        flows.to_fips,
        flows.people / sum(flows.people) over (partition by adjustments.row_id) as share
    from adjustments
    inner join {{ ref('county_flows') }} as flows using (county_fips)
    anti join out_migrants using (scenario, year, to_fips)
    where adjustments.destination = 'flows' and flows.people > 0
),

-- An old county's code is shared among its successors. A code outside the history stays as it is.
destinations_by_code as (
    select
        adjustments.row_id,
        coalesce(successors.county_fips, adjustments.destination) as to_fips,
        coalesce(successors.share, 1) as share
    from adjustments
    left join {{ ref('successor_shares') }} as successors on adjustments.destination = successors.source_fips
    where adjustments.destination != 'flows'
),

destinations as (
    select * from destinations_by_flows
    union all
    select * from destinations_by_code
),

-- One row for each published county, so a destination outside the build has no launch_population.
county_sizes as (
    select distinct
        county_fips as to_fips,
        launch_population
    from {{ ref('successor_shares') }}
)

select
    row_id,
    scenario,
    year,
    adjustments.county_fips,
    to_fips,
    county_sizes.launch_population is not null as is_in_history,
    destinations.share,
    -adjustments.people * destinations.share as people,
    case
        when to_fips is null and not exists (from {{ ref('stg_flows') }})
            then format(
                '{}: "flows" needs the IRS''s county flows. Put a file of them in components/; `countycast fetch` '
                || 'brings one.',
                adjustments.source_line
            )
        when to_fips is null
            then format(
                '{}: the flows name no county that movers from {} could go to in {}. Write a county under `to`.',
                adjustments.source_line, adjustments.county_fips, year
            )
        when out_migrants.people > county_sizes.launch_population * {{ most_share_leaving_a_destination }}
            then format(
                '{}: sends people to {}, which the scenario is emptying in {}: {:,} leave it, of {:,} at the launch. '
                || 'Choose another county.',
                adjustments.source_line, to_fips, year,
                out_migrants.people::bigint, county_sizes.launch_population::bigint
            )
    end as problem
from adjustments
-- A move that found no destination keeps one row, with a null to_fips, to carry its problem.
left join destinations using (row_id)
left join county_sizes using (to_fips)
left join out_migrants using (scenario, year, to_fips)
where adjustments.destination is not null
order by row_id
