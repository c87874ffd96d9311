"""Scores the trees on the last observed decade, beside two simpler rivals."""

import numpy as np
import pandas as pd

from countycast.trees.features import AGE_STARTS, Places, by_year, relative_shares, shares
from countycast.trees.projection import fit_margins, step


def evaluate(trees: pd.DataFrame, observed: pd.DataFrame, counties: pd.DataFrame, blend: pd.DataFrame) -> pd.DataFrame:
    """Every model is fitted to the actual margins, as a scenario would give them, so only the pattern is scored."""
    if trees.empty:
        return pd.DataFrame()
    places, waves = Places.from_frame(counties), by_year(observed)
    year = max(waves)
    actual = waves.pop(year)
    rivals = {
        "no_change": fit_margins(relative_shares(waves[year - 10]), actual),
        "blend": fit_margins(relative_shares(by_year(blend)[year]), actual),
    }
    variance = shares(actual).var(axis=0)
    scores = []
    for trained_to, nodes in trees.groupby("trained_to"):
        for model, people in ({"age_trees": step(nodes, list(waves.values()), places, actual)} | rivals).items():
            error = shares(people) - shares(actual)
            score = {
                "age_start": AGE_STARTS,
                "r_squared": 1 - (error**2).mean(axis=0) / np.where(variance > 0, variance, np.nan),
                "mean_abs_error_pct": 100 * np.abs(error).mean(axis=0),
            }
            evaluation = "training" if trained_to == year else "forward"
            scores.append(pd.DataFrame(score).assign(evaluation=evaluation, model=model, year=year))
    return pd.concat(scores)
