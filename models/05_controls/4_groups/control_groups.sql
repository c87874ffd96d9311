with applied as (
    select * from {{ ref('control_areas') }}
    where reason_skipped is null
)

select
    (row_number() over (order by scenario, area, race, sex, age_start))::int as control_id,
    *,
    concat_ws(
        ', ',
        if(area = 'All', 'for the whole history', trim({{ for_area('area') }})),
        nullif(race, 'All'),
        nullif(sex, 'All'),
        case
            when age_last_start < 85 then format('ages {}-{}', age_start, age_last_start + 4)
            when age_start > 0 then format('ages {}+', age_start)
        end
    ) as description
from (
    select distinct
        file_path,
        is_rebased,
        scenario,
        area,
        state_fips,
        county_fips,
        race,
        sex,
        age_start,
        age_last_start
    from {{ ref('control_rows') }}
    semi join applied using (scenario, area)
)
