with codes as (
    select
        source_line,
        unnest([source_fips, nullif(destination, 'flows')]) as code
    from {{ ref('adjustment_rows') }}
)

-- A real county of another state is no mistake.
select format('{}: county {} is not in the history. Correct its code.', source_line, code) as problem
from codes
anti join {{ ref('successor_shares') }} as successors on codes.code = successors.source_fips
where
    code is not null
    and (
        left(code, 2) in (select states.state_fips from {{ ref('selected_states') }} as states)
        or code not in (
            select names.county_fips from {{ ref('place_names') }} as names
            union all
            select sources.county_fips from {{ ref('source_counties') }} as sources
        )
    )
