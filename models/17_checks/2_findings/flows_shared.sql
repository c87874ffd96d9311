-- Warns that a what-if moves people by migration flows that are on other borders than the history.
-- A what-if can send movers where past out-migrants went, by a table of county-to-county flows (stg_flows). If a code
-- in that table stands for several published counties, the build cannot tell their flows apart, so the moves are rough.
-- It fires when movers leave or reach such a county.
-- One row, or none. It concerns each such county.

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
        'The table of migration flows has different county borders from the population history, as happens with '
        || 'Connecticut''s planning regions. The flows of {} were therefore pooled, so the what-if''s moves are rough. '
        || 'People who leave follow the destinations of the whole pool, and people who arrive are divided by county '
        || 'population. Give flows on the borders of the population history, or name counties in the column `to`.',
        {{ largest_counties('labels') }}
    ) as detail,
    list(distinct {{ concern(area='counties.county_fips') }}) as concerns
from counties
inner join {{ ref('place_labels') }} as labels on counties.county_fips = labels.area
having count(*) > 0
