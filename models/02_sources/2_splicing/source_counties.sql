-- An index of what each population file holds, so that files can be checked and chosen without reading all their rows.
-- One row for each file, year and county code as the file gives it (`source_fips`).
--
--   county_fips      That code after recodes and mergers. Splits are dealt with later.
--   population       The file's total people for the county and year.
--   row_count        The file's rows for the county and year.
--   duplicate_lines  How many lines of a SEER file repeat another line. It is 0 for any other file.
--   seer_sexes       The sexes in a SEER file: 1 for males, 2 for females and 3 for both. It is null otherwise.
--   has_four_races, has_three_races  Whether the file can give those race groups.
--   is_in_no_county  Whether the code is a placeholder. SEER puts the hurricane evacuees of 2005 under 99999.

-- Only SEER's rows have a line_code. It numbers each combination of race, origin, sex and age from 0 to this number,
-- and its hundreds are even for males and odd for females.
{% set highest_line_code = 1599 %}

with county_totals as (
    select
        file_id,
        year,
        county_fips as source_fips,
        sum(population) as population,
        count(*) as row_count,
        -- The lines less the distinct lines, which are counted by setting one bit for each line_code.
        count(line_code)
        - coalesce(bit_count(bitstring_agg(line_code, 0::smallint, {{ highest_line_code }}::smallint)), 0)
            as duplicate_lines,
        bit_or(1 + line_code // 100 % 2) as seer_sexes,
        count(race_4) > 0 as has_four_races,
        count(race_3) > 0 as has_three_races
    from {{ ref('source_rows') }}
    group by all
)

select
    totals.file_id,
    totals.year,
    totals.source_fips,
    totals.population,
    totals.row_count,
    totals.duplicate_lines,
    totals.seer_sexes,
    totals.has_four_races,
    totals.has_three_races,
    coalesce(recodes.new_fips, totals.source_fips) as county_fips,
    left(county_fips, 2) as state_fips,
    totals.source_fips like '__999' as is_in_no_county
from county_totals as totals
left join {{ ref('county_recodes') }} as recodes on totals.source_fips = recodes.old_fips
