{{ config(materialized='step_view') }}

select
    source_rows.year,
    spliced.county_fips,
    coalesce({{ race_in_scheme('spliced.race_count') }}, 'All') as race,
    source_rows.sex,
    source_rows.age_start,
    source_rows.population
from {{ ref('source_rows') }} as source_rows
inner join {{ ref('spliced_counties') }} as spliced
    on
        source_rows.file_id = spliced.file_id
        and source_rows.year = spliced.year
        and source_rows.county_fips = spliced.source_fips
