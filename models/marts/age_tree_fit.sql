-- Publishes how well the method age_trees, and two rivals, reproduce counties' age shares over a past decade.
-- One row for each evaluation, model and broad age group.
-- `evaluation` is `training` for the decade that the trees learned from, or `forward` for a decade that they had not
-- seen. `model` is age_trees, blend, or no_change, in which a county keeps its share relative to the nation's. The
-- decade runs from start_year to year.
-- `r_squared` is the part of the variance among counties' shares that the model explains, and `mean_abs_error_pct` is
-- the mean absolute error of those shares, in percentage points.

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
