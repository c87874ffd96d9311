{{ kept_if_compact() }}

select
    method,
    scenario,
    year,
    county_fips,
    age_start,
    sum(people) as people
from {{ ref_or_empty('what_if_differences_by_age') }}
where is_group_quarters
group by all
