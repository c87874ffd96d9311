-- Stacks the rows of all the population files, before any file is chosen over another. The three inputs are SEER's
-- files, the Census Bureau's estimates, and other tables.
-- One row for each count that a file gives. Several rows of one file may fall in the same cell.
--
-- A row has file_id, year, county_fips (as the file gives it), sex, age_start and population, and also:
--   race_4, race_3  The race among four groups and among three. Each is null if the file cannot give it.
--   single_age      The age in years, where the file has single years of age.
--   line_code       A number for the line's race, origin, sex and age, in SEER's files only.

{{ config(materialized='step_view') }}

-- `findings` and `problem` are messages about a file, and are not needed here.
select * from {{ ref('stg_seer') }}
union all by name
select * exclude (findings, problem) from {{ ref('stg_census_estimates') }}
union all by name
select * exclude (findings, problem) from {{ ref('stg_population_tables') }}
