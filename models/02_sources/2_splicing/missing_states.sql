-- Whether the build is known to leave out some states of its nation, in which case no national control applies to it.
-- A few missing states hardly show in the total population, so the states are counted instead.
-- One row, whose one column, `lacks_states`, is true or false.

-- A history of 30 to 50 states, counting DC, is taken to be the United States with some missing. A much smaller
-- history is not marked here, because comparing its total with the control's is enough.
-- The threshold of 30 is a judgment.
{% set most_of_the_states = 30 %}
{% set all_states_but_one = 50 %}

with state_counts as (
    select
        count(distinct sources.state_fips) as states_in_files,
        count(distinct selected.state_fips) as states_in_build
    from {{ ref('source_counties') }} as sources
    left join {{ ref('selected_states') }} as selected on sources.state_fips = selected.state_fips
    where not sources.is_in_no_county  -- Leaves out placeholder codes, such as SEER's 99999.
)

-- The build has fewer states than the files if --states left some out.
select
    states_in_build < states_in_files
    or states_in_build between {{ most_of_the_states }} and {{ all_states_but_one }} as lacks_states
from state_counts
