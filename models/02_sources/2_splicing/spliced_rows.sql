-- The rows of the population files that the history uses. spliced_counties says which file gives each county and year.
-- One row for each count in those files, so several rows may fall in one cell. Recodes and mergers are applied, but a
-- county that later split still has its old borders.
--
-- The macro race_in_scheme gives a row's `race_4` or `race_3`, as the history has four race groups or three
-- (`race_count`). `race` is 'All' if the history has no races, and also if this row's file lacks them.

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
