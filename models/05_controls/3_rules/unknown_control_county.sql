-- A rule: catches a control for a county that the history lacks, though the build has that county's state.
-- A county in any other state is no error: control_areas skips its control.
-- At most one row, with the `problem` of the unknown county that has the largest control.

with problems as (
    select
        county_fips,
        population,
        format(
            '{}: the county code {} is not in the population history, so its control totals cannot be applied. '
            || 'Correct the code, or remove its rows.',
            file_path, county_fips
        ) as problem
    from {{ ref('control_rows') }}
    semi join {{ ref('selected_states') }} using (state_fips)
    anti join {{ ref('published_counties') }} using (county_fips)
    where county_fips is not null
)

{{ worst_problem(problems='problems', worst_first='population desc', counted='county_fips', noun='county code') }}
