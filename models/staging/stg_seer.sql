-- Each SEER file is unpacked under its file_id by input_files, which has vetted every character.
{{ config(pre_hook="set variable seer_pattern = (select any_value(seer_pattern) from {{ ref('input_files') }})") }}

with files as (
    select * from {{ ref('input_files') }}
),

lines as (
    select
        parse_filename(filename)::int as file_id,
        line
    from read_csv(
        getvariable('seer_pattern'),
        columns = { 'line': 'text' }, header = false, auto_detect = false, delim = '|', quote = '',
        filename = true, hive_partitioning = false
    )
),

fields as (
    select
        file_id,
        substr(line, 1, 4)::int as year,
        substr(line, 7, 5) as county_fips,
        substr(line, 14, 1)::tinyint as race_code,
        substr(line, 15, 1)::tinyint as origin_code,
        substr(line, 16, 1)::tinyint as sex_code,
        substr(line, 17, 2)::int as age_code,
        substr(line, 19, 8)::int as population
    from lines
)

select
    fields.file_id,
    fields.year,
    fields.county_fips,
    case
        when fields.origin_code = 9 then null
        when fields.origin_code = 1 then 'Hispanic'
        when fields.race_code = 1 then 'White NH'
        when fields.race_code = 2 then 'Black NH'
        else 'Other NH'
    end as race_4,
    case fields.race_code when 1 then 'White' when 2 then 'Black' else 'Other' end as race_3,
    case fields.sex_code when 1 then 'Male' else 'Female' end as sex,
    -- In files of age groups, codes 0 and 1 are infants and ages 1-4.
    least(if(files.has_single_years, fields.age_code // 5, greatest(fields.age_code - 1, 0)) * 5, 85) as age_start,
    fields.population,
    -- Numbers the line within its county and year, so that a duplicate can be told.
    ((fields.race_code - 1) * 4 + fields.origin_code % 2 * 2 + fields.sex_code - 1) * 100::smallint
    + fields.age_code::smallint as line_code
from fields
inner join files on fields.file_id = files.file_id
