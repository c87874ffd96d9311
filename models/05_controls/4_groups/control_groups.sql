-- Numbers the groups of people that the controls each hold to one total, such as a state's women aged 20 to 64.
-- One row for each scenario, area, race, sex and band of ages, in the controls that are not skipped.
-- `All` stands in a dimension that a control lacks. A band runs from the five-year group `age_start` to the group
-- `age_last_start`. `description` names the group in messages: "for Kansas, Female, ages 20-64".
-- `is_rebased` says that the control is to be rebased. `county_fips` is null unless the area is a county.

with applied_controls as (
    select * from {{ ref('control_areas') }}
    where reason_skipped is null
),

distinct_groups as (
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
    semi join applied_controls using (scenario, area)
)

select
    (row_number() over (order by scenario, area, race, sex, age_start))::int as control_id,
    file_path,
    is_rebased,
    scenario,
    area,
    state_fips,
    county_fips,
    race,
    sex,
    age_start,
    age_last_start,
    concat_ws(
        ', ',
        -- A group of all races, both sexes or all ages gets no words for them.
        'for ' || {{ place_in_words('distinct_groups.area') }},
        nullif(race, 'All'),
        nullif(sex, 'All'),
        case
            when age_last_start < 85 then format('ages {}-{}', age_start, age_last_start + 4)
            when age_start > 0 then format('ages {}+', age_start)
        end
    ) as description
from distinct_groups
