select
    basis_id,
    year,
    state_race_id,
    {{ ratio_to('sum(children)', 'sum(women)') }} as cwr
from {{ ref('children_and_women') }}
group by all
