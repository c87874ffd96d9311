"""Scores the trees on the last observed decade, beside two simpler rivals."""

import numpy as np
import pandas as pd

from countycast.trees.features import AGE_STARTS, Places, by_year, relative_shares, shares
from countycast.trees.projection import fit_margins, next_relative_shares


def evaluate(trees: pd.DataFrame, observed: pd.DataFrame, counties: pd.DataFrame, blend: pd.DataFrame) -> pd.DataFrame:
    """Every model is fitted to the actual margins, as a scenario would give them, so only the pattern is scored."""
    if trees.empty:
        return pd.DataFrame()
    places, waves = Places.from_frame(counties), by_year(observed)
    year = max(waves)
    actual = waves.pop(year)
    by_blend = by_year(blend)[year]
    rivals = {"no_change": relative_shares(waves[year - 10]), "blend": relative_shares(by_blend)}
    variance = shares(actual).var(axis=0)
    scores = []
    for trained_to, nodes in trees.groupby("trained_to"):
        # Going forward, the trees know each county's growth only as the blend projects it.
        totals = (actual if trained_to == year else by_blend).sum(axis=1)
        by_trees = next_relative_shares(nodes, list(waves.values()), totals, places)
        for model, pattern in ({"age_trees": by_trees} | rivals).items():
            error = shares(fit_margins(pattern, actual)) - shares(actual)
            score = {
                "age_start": AGE_STARTS,
                "r_squared": 1 - (error**2).mean(axis=0) / np.where(variance > 0, variance, np.nan),
                "mean_abs_error_pct": 100 * np.abs(error).mean(axis=0),
            }
            evaluation = "training" if trained_to == year else "forward"
            scores.append(pd.DataFrame(score).assign(evaluation=evaluation, model=model, year=year))
    return pd.concat(scores)
