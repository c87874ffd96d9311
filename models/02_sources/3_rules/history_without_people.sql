-- Rule: the history must have people in at least one county and year.
-- One row if it has none, which names the first population file. Otherwise there are no rows.

with counties_with_people as (
    select county_fips from {{ ref('spliced_counties') }}
    where population > 0
)

select format('{}: holds no people in any county. Check the file.', min(file_path)) as problem
from {{ ref('input_files') }}
where folder = 'population'
having not exists (from counties_with_people)
