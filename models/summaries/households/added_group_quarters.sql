{{ kept_if_compact() }}

select
    method,
    scenario,
    year,
    county_fips,
    age_start,
    sum(people) as people
from {{ adjusted_people() }}
where is_group_quarters
group by all
