-- A few missing states hardly show in the population's level, so they are counted.
select
    count(distinct states.state_fips) < count(distinct sources.state_fips)
    or count(distinct states.state_fips) between 30 and 50 as lacks_states
from {{ ref('source_counties') }} as sources
left join {{ ref('selected_states') }} as states on sources.state_fips = states.state_fips
where not sources.is_in_no_county
