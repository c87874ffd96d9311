-- A rule: catches a control for a county that the history lacks, though the build has that county's state.
-- A county in any other state is no error: control_areas skips its control.
-- One row, with a `problem`, for each control row of such a county.

select format('{}: county {} is not in the history. Correct or remove its rows.', file_path, county_fips) as problem
from {{ ref('control_rows') }}
semi join {{ ref('selected_states') }} using (state_fips)
anti join {{ ref('published_counties') }} using (county_fips)
where county_fips is not null
