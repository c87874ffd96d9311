-- Catches an assumption for a county or state code that does not exist. A real place in a state that this build leaves
-- out is no mistake, and its figures are only skipped.
-- One row for each such figure, with its `problem`.

-- These are the nation's counties, and any others that the history has.
with known_counties as (
    select county_fips from {{ ref('place_names') }}
    union
    select county_fips from {{ ref('source_counties') }}
),

known_areas as (
    select unnest([county_fips, left(county_fips, 2), 'All']) as area from known_counties
)

-- `area_as_given` is the code in the file. `area` is null if that is a county code with no successor in the build.
select format('{}: {} is no county or state of the history. Correct its code.', source_line, area_as_given) as problem
from {{ ref('assumption_rows') }}
where
    -- The county's state is in the build, but the county is not.
    (area is null and left(area_as_given, 2) in (select states.state_fips from {{ ref('selected_states') }} as states))
    -- The figure would be skipped, but its place is not known anywhere.
    or (reason_skipped is not null and area_as_given not in (select known_areas.area from known_areas))
