select
    scenario,
    county_fips
from {{ ref('adjustments') }}
union
select
    scenario,
    to_fips
from {{ ref('adjustment_moves') }}
where is_in_history
