-- Translates SEER's numeric codes into the labels that the other population files use.
-- One row for each line of a SEER file. Several lines may fall in one cell, since SEER has finer ages and races.
--
-- `race_4` and `race_3` are the line's race among four groups and among three.
-- `single_age` is the age in years, in a file of single years of age. It is null otherwise, and from 85 on.
-- `line_code` numbers each combination of race, origin, sex and age, so that a repeated line can be found.
--
-- SEER's codes are:
--   race_code    1 White, 2 Black, and 3 or 4 for the other races.
--   origin_code  0 not Hispanic, 1 Hispanic, 9 not recorded.
--   sex_code     1 male, 2 female.

{{ config(materialized='step_view') }}

-- SEER's series from 1969 does not record Hispanic origin, and so cannot give the four groups.
{% set origin_not_recorded = 9 %}
{% set origin_hispanic = 1 %}

select
    seer.file_id,
    seer.year,
    seer.county_fips,
    case
        when seer.origin_code = {{ origin_not_recorded }} then null
        when seer.origin_code = {{ origin_hispanic }} then 'Hispanic'
        when seer.race_code = 1 then 'White NH'
        when seer.race_code = 2 then 'Black NH'
        else 'Other NH'
    end as race_4,
    case seer.race_code when 1 then 'White' when 2 then 'Black' else 'Other' end as race_3,
    case seer.sex_code when 1 then 'Male' else 'Female' end as sex,
    -- In a file of single years, age_code is the age. In a file of age groups, code 0 is infants, 1 is ages 1-4,
    -- 2 is ages 5-9, and so on. Codes 0 and 1 both go to the group 0-4, and all ages from 85 go to one group.
    least(if(files.has_single_years, seer.age_code // 5, greatest(seer.age_code - 1, 0)) * 5, 85) as age_start,
    case when files.has_single_years and seer.age_code < 85 then seer.age_code end as single_age,
    seer.population,
    -- The hundreds count 4 races by 2 origins by 2 sexes, from 0 to 15, and the last two digits are the age code.
    -- So the code runs from 0 to 1599, and its hundreds are even for males. The model source_counties relies on both.
    -- An origin that is not recorded takes the same number as Hispanic, since 9 % 2 is 1.
    ((seer.race_code - 1) * 4 + seer.origin_code % 2 * 2 + seer.sex_code - 1) * 100::smallint
    + seer.age_code::smallint as line_code
from {{ ref('raw_seer') }} as seer
inner join {{ ref('input_files') }} as files on seer.file_id = files.file_id
