with applied as (
    select * from {{ ref('control_areas') }}
    where reason_skipped is null
)

select
    (row_number() over (order by scenario, state_fips, race, sex, age_start))::int as control_id,
    *
from (
    select distinct
        scenario,
        state_fips,
        race,
        sex,
        age_start,
        age_last_start
    from {{ ref('control_rows') }}
    semi join applied using (scenario, state_fips)
)
