with totals as (
    select
        file_id,
        year,
        county_fips as source_fips,
        sum(population) as population,
        count(*) as row_count,
        count(line_code) - coalesce(bit_count(bitstring_agg(line_code, 0::smallint, 1599::smallint)), 0)
            as duplicate_lines,
        bit_or(1 + line_code // 100 % 2) as seer_sexes,  -- 1 for males, 2 for females and 3 for both
        count(race_4) > 0 as has_four_races,
        count(race_3) > 0 as has_three_races
    from {{ ref('source_rows') }}
    group by all
)

select
    totals.*,
    coalesce(recodes.new_fips, totals.source_fips) as county_fips,
    left(county_fips, 2) as state_fips,
    -- SEER files the hurricane evacuees of 2005 under 99999.
    totals.source_fips like '__999' as is_in_no_county
from totals
left join {{ ref('county_recodes') }} as recodes on totals.source_fips = recodes.old_fips
