{{ config(post_hook="{{ stop_on_problem() }}") }}

with adjustments as (
    select * from {{ ref('adjustments') }}
),

leaving as (
    select
        scenario,
        year,
        county_fips as to_fips,
        -sum(people) as people
    from adjustments
    where people < 0
    group by all
),

by_flows as (
    select
        adjustments.row_id,
        flows.to_fips,
        flows.people / sum(flows.people) over (partition by adjustments.row_id) as share
    from adjustments
    inner join {{ ref('county_flows') }} as flows using (county_fips)
    anti join leaving using (scenario, year, to_fips)
    where adjustments.destination = 'flows' and flows.people > 0
),

by_code as (
    select
        adjustments.row_id,
        coalesce(successors.county_fips, adjustments.destination) as to_fips,
        coalesce(successors.share, 1) as share
    from adjustments
    left join {{ ref('successor_shares') }} as successors on adjustments.destination = successors.source_fips
    where adjustments.destination != 'flows'
),

destinations as (
    select * from by_flows
    union all
    select * from by_code
),

sizes as (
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
    sizes.launch_population is not null as is_in_history,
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
        when leaving.people > sizes.launch_population / 2
            then format(
                '{}: sends people to {}, which the scenario is emptying in {}: {:,} leave it, of {:,} at the launch. '
                || 'Choose another county.',
                adjustments.source_line, to_fips, year, leaving.people::bigint, sizes.launch_population::bigint
            )
    end as problem
from adjustments
left join destinations using (row_id)
left join sizes using (to_fips)
left join leaving using (scenario, year, to_fips)
where adjustments.destination is not null
order by row_id
