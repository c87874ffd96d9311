"""The method age_trees: regression trees for county age structure, after Striessnig and others (2019).

A tree for each of five broad age groups predicts how a county's share of that group, relative to the nation's share,
changes in a decade. `features` describes each county, `fitting` grows the trees, `projection` applies them decade
after decade, and `evaluation` scores them.
"""
