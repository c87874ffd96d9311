-- depends_on: {{ ref('adjustment_problems') }}

select
    * exclude (base_as_given, race_label, reason_skipped),
    -- Like rows are stepped as one, but each move has its own destinations.
    if(
        destination is null,
        min(row_id) over (partition by scenario, county_fips, is_group_quarters, first_age is null, destination),
        row_id
    ) as batch_id
from {{ ref('adjustment_rows') }}
where reason_skipped is null and people != 0
