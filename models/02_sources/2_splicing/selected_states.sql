-- The states of the build: those that --states names or, without that flag, every state in the population files.
-- One row for each state. A name that matches no state gets a row with a `problem` instead.

{{ config(post_hook="{{ stop_on_problem() }}") }}

with states_in_files as (
    select distinct state_fips from {{ ref('source_counties') }}
    where not is_in_no_county  -- Leaves out placeholder codes, such as SEER's 99999.
),

-- The ways to write each state, in lower case: 06, 6, ca and california.
spellings as (
    select distinct
        states.state_fips,
        lower(unnest([
            states.state_fips, ltrim(states.state_fips, '0'), names.state_postal, names.state_name
        ])) as spelling
    from states_in_files as states
    left join {{ ref('place_names') }} as names on states.state_fips = names.state_fips
),

requested as (
    select unnest(states) as spelling from {{ ref('settings') }}
)

select distinct
    spellings.state_fips,
    case
        when spellings.state_fips is null then format(
            '--states: "{}" is not a state in the population files. Write each state''s name, postal code or FIPS '
            || 'code, and check that the files include that state.',
            requested.spelling
        )
    end as problem
from requested
left join spellings on lower(requested.spelling) = spellings.spelling

union all

select
    state_fips,
    null as problem
from states_in_files
where not exists (from requested)
