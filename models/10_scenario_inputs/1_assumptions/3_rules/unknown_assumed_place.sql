with codes as (
    select county_fips from {{ ref('place_names') }}
    union
    select county_fips from {{ ref('source_counties') }}
)

-- A real place in another state is no mistake.
select format('{}: {} is no county or state of the history. Correct its code.', source_line, area_as_given) as problem
from {{ ref('assumption_rows') }}
where
    (area is null and left(area_as_given, 2) in (select states.state_fips from {{ ref('selected_states') }} as states))
    or (
        reason_skipped is not null
        and area_as_given not in (select unnest([codes.county_fips, left(codes.county_fips, 2), 'All']) from codes)
    )
