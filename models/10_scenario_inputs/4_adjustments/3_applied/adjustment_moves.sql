-- Where the people go, for each adjustment that moves them out of its county and into others.
-- The adjustment's `destination` is either a county's code, or 'flows': they go where the county's past movers went.
-- The input file, and so the messages below, call that column `to`.
-- One row for each such adjustment (`row_id`) and destination county (`to_fips`).
--
-- `share` is the destination's share of the adjustment's movers, and `people` is their number, which is positive.
-- An adjustment's shares sum to 1. Its own `people` is negative, as they leave its county, hence the minus signs below.
-- `is_in_history` is false for a destination outside the build.
-- `problem` is the message for a move that cannot be made. The post-hook stops the build on it.

-- The hook reports the largest move that cannot be made. A move with no destination has null `people`, and comes last.
{{ config(post_hook="{{ stop_on_problem('people desc, row_id', 'row_id', 'move') }}") }}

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
                '{}: "flows" sends people where the county''s past out-migrants went, so it needs the IRS''s '
                || 'county-to-county migration data. Put that file in components/. `countycast fetch` can download it.',
                adjustments.source_line
            )
        when to_fips is null
            then format(
                '{}: the IRS''s migration data give no county that people from {} could move to in {}. '
                || 'Write a county''s code in the column `to`, in place of "flows".',
                adjustments.source_line, {{ place_in_words('adjustments.county_fips') }}, year
            )
        when out_migrants.people > county_sizes.launch_population * {{ most_share_leaving_a_destination }}
            then format(
                '{}: this row moves people to {} in {}, but the same what-if is emptying that county. It removes '
                || '{:,} people in that year, from a launch year population of {:,}. Choose another destination.',
                adjustments.source_line, {{ place_in_words('destinations.to_fips') }}, year,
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
