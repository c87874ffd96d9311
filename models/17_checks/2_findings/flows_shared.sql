-- Warns that a what-if moves people by migration flows that are on other borders than the history.
-- A what-if can send movers where past out-migrants went, by a table of county-to-county flows (stg_flows). If a code
-- in that table stands for several published counties, the build cannot tell their flows apart, so the moves are rough.
-- It fires when movers leave or reach such a county.
-- One row, or none. It concerns each such county.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

-- The county codes that are divided among several successors, with a row for each successor.
-- `share` is the successor's part of the code's people at the launch.
with divided_codes as (
    select * from {{ ref('successor_shares') }}
    where share < 1
),

-- The moves, from `county_fips` to `to_fips`, of the adjustments that follow the flows.
moves as (
    select moves.* from {{ ref('adjustment_moves') }} as moves
    semi join {{ ref('adjustments') }} as adjustments on moves.row_id = adjustments.row_id and destination = 'flows'
),

-- The successors of those codes that movers leave, and then those that movers reach.
counties as (
    select divided_codes.county_fips
    from divided_codes
    semi join moves on divided_codes.county_fips = moves.county_fips
    semi join {{ ref('stg_flows') }} as flows on divided_codes.source_fips = flows.from_fips

    union

    select divided_codes.county_fips
    from divided_codes
    semi join moves on divided_codes.county_fips = moves.to_fips
    semi join {{ ref('stg_flows') }} as flows on divided_codes.source_fips = flows.to_fips
)

select
    'flows_shared' as check_name,
    'warning' as severity,
    format(
        'The flows are on other borders than the history, as Connecticut''s planning regions are, so those of {} are '
        || 'pooled: movers follow the whole pool''s destinations, and arrive by the counties'' sizes. Give flows on '
        || 'the history''s borders, or counties under `to`.',
        {{ one_and_others("format('{} ({})', names.county_name, names.county_fips)") }}
    ) as detail,
    list(distinct {{ concern(area='names.county_fips') }}) as concerns
from {{ ref('published_counties') }} as names
semi join counties on names.county_fips = counties.county_fips
having count(*) > 0
