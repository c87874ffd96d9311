import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sklearn.model_selection import GridSearchCV, KFold
from sklearn.tree import DecisionTreeRegressor

from countycast.trees import fitting
from countycast.trees.features import AGE_STARTS, Places, features
from countycast.trees.fitting import fit_decades
from countycast.trees.projection import fit_margins, predict, project

CODES = [f"91{number:03d}" for number in range(60)]
COUNTIES = pd.DataFrame({"county_fips": CODES, "land_area_sq_mi": [None, *[100.0] * 59], "neighbours": [[]] * 60})


def long(waves):
    index = pd.MultiIndex.from_product([list(waves), CODES, AGE_STARTS], names=["year", "county_fips", "age_start"])
    return pd.DataFrame({"population": np.ravel(list(waves.values()))}, index).reset_index()


def small_counties_age(decades):
    people = np.where(np.arange(60)[:, None] < 30, 100.0, 10000.0).repeat(5, axis=1)
    people[:30, 4] *= 1 + 0.2 * decades
    return people


@given(seed=st.integers(0, 10**6))
def test_fitting_meets_both_margins(seed):
    random = np.random.default_rng(seed)
    margins = random.lognormal(5, 2, (12, 5)) * (np.arange(12) > 0)[:, None]
    people = fit_margins(random.normal(1, 0.6, (12, 5)), margins)
    assert people.sum(axis=0) == pytest.approx(margins.sum(axis=0))
    assert people.sum(axis=1) == pytest.approx(margins.sum(axis=1))
    assert (people >= 0).all()


def test_a_tree_finds_a_planted_pattern_in_two_leaves_and_finds_it_again():
    waves = {1990 + 10 * decade: small_counties_age(decade) for decade in range(4)}
    trees = fit_decades(long(waves), COUNTIES)
    oldest = trees[trees.age_start == 70]
    assert sorted(oldest[oldest.feature.isna()].counties) == [30, 30]
    change = predict(oldest, features(list(waves.values())[:3], waves[2020].sum(axis=1), Places.from_frame(COUNTIES)))
    assert change[:30].min() > 0.1 > change[30:].max()
    pd.testing.assert_frame_equal(trees, fit_decades(long(waves), COUNTIES))


@pytest.mark.parametrize("seed", range(4))
def test_the_pruning_is_that_of_scikit_learns_own_search(seed):
    random = np.random.default_rng(seed)
    known = random.normal(size=(300, 4)).astype(np.float32)
    change = seed * known[:, 0] * (known[:, 1] > 0) + random.normal(size=300)
    search = GridSearchCV(
        DecisionTreeRegressor(min_samples_leaf=10, random_state=0),
        {"ccp_alpha": np.geomspace(1, 1e-4, 12) * change.var()},
        scoring="neg_mean_squared_error",
        cv=KFold(5, shuffle=True, random_state=0),
    )
    theirs = search.fit(known, change).best_estimator_.tree_
    assert fitting._pruned_tree(known, change).value.tolist() == theirs.value.tolist()


def test_a_launch_off_the_tens_is_published_on_them():
    waves = {1993 + 10 * decade: small_counties_age(decade) for decade in range(4)}
    margins = long(dict.fromkeys([2023, *range(2025, 2050, 5)], waves[2023])).assign(scenario="one")
    result = project(fit_decades(long(waves), COUNTIES), long(waves), COUNTIES, margins)
    path = result[(result.county_fips == CODES[1]) & (result.age_start == 70)]
    assert list(path.year) == [2023, 2030, 2040, 2045]
    assert path.share.is_monotonic_increasing
