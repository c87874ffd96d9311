select
    basis_id,
    year,
    state_race_id,
    coalesce(sum(children) / nullif(sum(women), 0), 0) as cwr
from {{ ref('children_and_women') }}
group by all
