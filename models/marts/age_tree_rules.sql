-- Publishes the regression trees of the method age_trees in words. Each broad age group has one tree.
-- One row for each tree and leaf. `rule` lists the conditions that lead a county to the leaf, and `counties` counts
-- those that it held in training. The leaf predicts `relative_share_change`: the ten-year change in the ratio of the
-- age group's share of a county to its share of the nation. A ratio that goes from 1.2 to 1.1 has changed by -0.1.

select
    nodes.age_start,
    ages.age_group,
    (row_number() over (partition by nodes.age_start order by nodes.node))::int as leaf,
    nodes.rule,
    nodes.change as relative_share_change,
    nodes.counties
from {{ ref('age_tree_nodes') }} as nodes
-- Only the trees of the main projection, and not those trained on an earlier decade as a test.
semi join {{ ref('timeline') }} as timeline on nodes.trained_to = timeline.launch_year
inner join {{ ref('broad_age_groups') }} as ages on nodes.age_start = ages.age_start
-- A leaf is a node that splits on no feature.
where nodes.feature is null
order by nodes.age_start, leaf
