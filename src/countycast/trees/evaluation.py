"""Scores the trees on the last observed decade, beside two rivals: no change in relative shares, and the blend."""

import numpy as np
import pandas as pd

from countycast.trees.features import AGE_STARTS, DECADE, Array, Places, by_year, relative_shares, shares
from countycast.trees.projection import fit_margins, next_relative_shares


def _score(pattern: Array, actual: Array) -> pd.DataFrame:
    """Returns, for each age group, how well a pattern of relative shares predicts the counties' actual shares.

    The pattern is first fitted to the actual county totals and age totals, which a scenario would supply.
    """
    error = shares(fit_margins(pattern, actual)) - shares(actual)
    variance = shares(actual).var(axis=0)
    return pd.DataFrame(
        {
            "age_start": AGE_STARTS,
            "r_squared": 1 - (error**2).mean(axis=0) / np.where(variance > 0, variance, np.nan),
            "mean_abs_error_pct": 100 * np.abs(error).mean(axis=0),
        }
    )


def evaluate(trees: pd.DataFrame, observed: pd.DataFrame, counties: pd.DataFrame, blend: pd.DataFrame) -> pd.DataFrame:
    """Returns a score for each evaluation, model and age group. `blend` is the blend's projection of the last decade.

    The "training" evaluation scores the trees that were trained on the last decade itself.
    The "forward" evaluation scores trees that were trained on an earlier decade, given the actual totals.
    """
    if trees.empty:
        return pd.DataFrame()
    places = Places.from_frame(counties)
    waves = by_year(observed)
    last_year = max(waves)
    actual = waves.pop(last_year)  # the waves that are left are all that the trees may see
    by_blend = by_year(blend)[last_year]
    rival_patterns = {"no_change": relative_shares(waves[last_year - DECADE]), "blend": relative_shares(by_blend)}

    scores = []
    for trained_to, nodes in trees.groupby("trained_to"):
        if trained_to == last_year:
            evaluation, county_totals = "training", actual.sum(axis=1)
        else:
            # In a forecast, the trees know each county's growth only as the blend projects it.
            evaluation, county_totals = "forward", by_blend.sum(axis=1)
        patterns = {"age_trees": next_relative_shares(nodes, list(waves.values()), county_totals, places)}
        for model, pattern in (patterns | rival_patterns).items():
            scores.append(_score(pattern, actual).assign(evaluation=evaluation, model=model, year=last_year))
    return pd.concat(scores)
