select
    fit.*,
    fit.year - 10 as start_year,
    ages.age_group
from {{ ref('age_tree_scores') }} as fit
inner join {{ ref('broad_age_groups') }} as ages on fit.age_start = ages.age_start
order by fit.evaluation desc, fit.model asc, fit.age_start asc
