select
    trees.age_start,
    ages.age_group,
    (row_number() over (partition by trees.age_start order by trees.node))::int as leaf,
    trees.rule,
    trees.change as relative_share_change,
    trees.counties
from {{ ref('age_tree_nodes') }} as trees
semi join {{ ref('timeline') }} as timeline on trees.trained_to = timeline.launch_year
inner join {{ ref('broad_age_groups') }} as ages on trees.age_start = ages.age_start
where trees.feature is null
order by trees.age_start, leaf
