{{ config(materialized='step_view') }}

with fields as (
    select * from {{ ref('raw_seer') }}
),

files as (
    select * from {{ ref('input_files') }}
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
    case when files.has_single_years and fields.age_code < 85 then fields.age_code end as single_age,
    fields.population,
    -- Numbers the line within its county and year, so that a duplicate can be told.
    ((fields.race_code - 1) * 4 + fields.origin_code % 2 * 2 + fields.sex_code - 1) * 100::smallint
    + fields.age_code::smallint as line_code
from fields
inner join files on fields.file_id = files.file_id
