with shared as (
    select * from {{ ref('successor_shares') }}
    where share < 1
),

moves as (
    select moves.* from {{ ref('adjustment_moves') }} as moves
    semi join {{ ref('adjustments') }} as adjustments on moves.row_id = adjustments.row_id and destination = 'flows'
),

counties as (
    select shared.county_fips
    from shared
    semi join moves on shared.county_fips = moves.county_fips
    semi join {{ ref('stg_flows') }} as flows on shared.source_fips = flows.from_fips

    union

    select shared.county_fips
    from shared
    semi join moves on shared.county_fips = moves.to_fips
    semi join {{ ref('stg_flows') }} as flows on shared.source_fips = flows.to_fips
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
    list(distinct {{ concern('names.county_fips') }}) as concerns
from {{ ref('published_counties') }} as names
semi join counties on names.county_fips = counties.county_fips
having count(*) > 0
