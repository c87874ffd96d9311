-- A rule: it catches an adjustment whose county, or whose destination, has a code that seems to be a mistake.
-- A real county of a state outside the build is no mistake: its row is skipped, or its movers leave the build.
-- At most one row, with the `problem` of the first such adjustment.

-- The destination 'flows' is no code. It says that the movers follow past flows.
with given_codes as (
    select
        source_line,
        unnest([source_fips, nullif(destination, 'flows')]) as code
    from {{ ref('adjustment_rows') }}
),

-- Every county that has a known name or is in a file of the history, in any state.
real_counties as (
    select county_fips from {{ ref('place_names') }}
    union all
    select county_fips from {{ ref('source_counties') }}
),

problems as (
    select
        source_line,
        format('{}: the county code {} is not in the population history. Correct the code.', source_line, code)
            as problem
    from given_codes
    -- successor_shares has every code, old or current, that leads to a published county.
    -- Any other code is a mistake if it is in one of the build's states, or if it is no real county at all.
    anti join {{ ref('successor_shares') }} as successors on given_codes.code = successors.source_fips
    where
        code is not null
        and (
            left(code, 2) in (select states.state_fips from {{ ref('selected_states') }} as states)
            or code not in (select real_counties.county_fips from real_counties)
        )
)

{{ worst_problem(problems='problems', worst_first=first_in_file(), counted='source_line', noun='row') }}
