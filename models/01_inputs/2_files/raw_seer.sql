-- Loads the population files that are in SEER's layout. It keeps SEER's numeric codes, which keep the table small.
-- One row for each line of those files: file_id, year, county_fips, race_code, origin_code, sex_code, age_code and
-- population. The model stg_seer turns the codes into labels.
--
-- The model input_files has already checked each SEER file, and saved its fields as a Parquet file named for its
-- file_id. `seer_pattern` is the glob that matches those files. read_parquet cannot take a subquery, so the pre-hook
-- puts the glob in a DuckDB variable.

{{ config(pre_hook="set variable seer_pattern = (select any_value(seer_pattern) from {{ ref('input_files') }})") }}

select
    parse_filename(filename)::int as file_id,
    * exclude (filename)
from read_parquet(getvariable('seer_pattern'), filename = true, hive_partitioning = false)
