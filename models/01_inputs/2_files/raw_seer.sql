-- input_files has vetted every character of each SEER file, and written its fields under its file_id.
{{ config(pre_hook="set variable seer_pattern = (select any_value(seer_pattern) from {{ ref('input_files') }})") }}

select
    parse_filename(filename)::int as file_id,
    * exclude (filename)
from read_parquet(getvariable('seer_pattern'), filename = true, hive_partitioning = false)
