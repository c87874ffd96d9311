-- Rule: the history must have people in at least one county and year.
-- One row if it has none, which names the first population file. Otherwise there are no rows.

with counties_with_people as (
    select county_fips from {{ ref('spliced_counties') }}
    where population > 0
)

select
    format(
        '{}: the population history has no people in any county, so there is nothing to project. '
        || 'Check that this is the right file, and that its counts are not all zero.',
        min(file_path)
    ) as problem
from {{ ref('input_files') }}
where folder = 'population'
having not exists (from counties_with_people)
