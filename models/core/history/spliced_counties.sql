with winners as (
    select * from {{ ref('source_overlaps') }}
    where winning_file_id is null
)

select
    file_id,
    year,
    source_fips,
    county_fips,
    state_fips,
    population,
    row_count,
    -- The most detailed race groups that every source in use can give.
    case
        when bool_and(has_four_races) over () then 4
        when bool_and(has_three_races) over () then 3
        else 1
    end as race_count,
    case when has_four_races then 4 when has_three_races then 3 else 1 end as own_race_count
from {{ ref('source_counties') }}
semi join winners using (file_id, state_fips, year)
where not is_in_no_county
