-- input_files has unpacked each SEER file under its file_id, and vetted every character.
{{ config(pre_hook="set variable seer_pattern = (select any_value(seer_pattern) from {{ ref('input_files') }})") }}

with lines as (
    select
        parse_filename(filename)::int as file_id,
        line,
        -- Columns 14 to 26 are all digits, and one cast of them is faster than five.
        right(line, 13)::bigint as digits
    from read_csv(
        getvariable('seer_pattern'),
        columns = { 'line': 'text' }, header = false, auto_detect = false, delim = '|', quote = '',
        filename = true, hive_partitioning = false
    )
)

select
    file_id,
    left(line, 4)::smallint as year,
    substr(line, 7, 5) as county_fips,
    (digits // 1000000000000)::tinyint as race_code,
    (digits // 100000000000 % 10)::tinyint as origin_code,
    (digits // 10000000000 % 10)::tinyint as sex_code,
    (digits // 100000000 % 100)::tinyint as age_code,
    (digits % 100000000)::int as population
from lines
