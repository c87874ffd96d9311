-- Publishes how well the method age_trees, and two rivals, reproduce counties' age shares over a past decade.
-- One row for each evaluation, model and broad age group.
-- `evaluation` is `training` for the decade that the trees learned from, or `forward` for a decade that they had not
-- seen. `model` is age_trees, no_change or blend. The decade runs from start_year to year.

select
    fit.evaluation,
    fit.model,
    fit.year - 10 as start_year,
    fit.year,
    fit.age_start,
    ages.age_group,
    fit.r_squared,
    fit.mean_abs_error_pct
from {{ ref('age_tree_scores') }} as fit
inner join {{ ref('broad_age_groups') }} as ages on fit.age_start = ages.age_start
order by fit.evaluation desc, fit.model asc, fit.age_start asc
