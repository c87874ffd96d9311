import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import SHARED, needs_real_data

from countycast.forecast import statsforecast_models
from countycast.forecast.kernel import fit_arima_011
from countycast.forecast.levels import RULES, forecast_levels
from countycast.forecast.spread import fit_spread


def by_the_textbook(series, theta):
    """The log likelihood and forecast from the full covariance matrix."""
    steps = np.diff(series)
    count = len(steps)
    covariance = (1 + theta**2) * np.eye(count) + theta * (np.eye(count, k=1) + np.eye(count, k=-1))
    solved = np.linalg.solve(covariance, steps)
    log_likelihood = -0.5 * (
        count * (np.log(2 * np.pi * steps @ solved / count) + 1) + np.linalg.slogdet(covariance)[1]
    )
    return log_likelihood, series[-1] + theta * solved[-1]


@given(seed=st.integers(0, 10**6), length=st.integers(4, 40), highest=st.sampled_from([0.0, 1.0]))
def test_the_kernel_finds_the_maximum_of_the_exact_likelihood(seed, length, highest):
    random = np.random.default_rng(seed)
    series = random.normal(size=length).cumsum() + random.normal(size=length) * random.uniform(0, 2)
    fit = fit_arima_011(series[None], highest)
    assert -1 <= fit.theta[0] <= highest
    assert (fit.log_likelihood[0], fit.forecast[0]) == pytest.approx(by_the_textbook(series, fit.theta[0]))
    best = max(by_the_textbook(series, theta)[0] for theta in np.linspace(-1, highest, 137))
    assert fit.log_likelihood[0] > best - 1e-3


@needs_real_data
def test_the_kernel_matches_r_or_beats_its_likelihood():
    reference = pd.read_csv(SHARED / "checks" / "arima_011_r.csv")
    series = reference.filter(regex=r"^y\d").to_numpy()
    fit = fit_arima_011(series)
    matches = abs(fit.forecast - reference.forecast) < 0.001 * np.diff(series).std(axis=1, ddof=1)
    assert matches.mean() >= 0.99
    assert (fit.log_likelihood >= reference.loglik)[~matches].all()


def test_constant_and_short_series_carry_their_last_value():
    levels, rules = forecast_levels(np.array([[3.0, 3, 3, 3], [1, 4, 2, 5]]), "exact")
    assert levels[0] == 3
    assert [RULES[rule] for rule in rules] == ["constant", "fitted"]
    levels, rules = forecast_levels(np.array([[1.0, 9, 4]]), "exact")
    assert (levels[0], RULES[rules[0]]) == (4, "too_short")


@pytest.mark.parametrize("name", statsforecast_models.MODELS)
def test_each_statsforecast_model_lands_near_a_level_series(name):
    series = 100 + np.random.default_rng(1).normal(size=(3, 20))
    levels, rules = forecast_levels(series, name)
    assert levels == pytest.approx(100, abs=4)
    assert {RULES[rule] for rule in rules} == {"fitted"}


def test_a_fit_that_fails_is_recorded_and_carries_the_last_value():
    levels, rules = forecast_levels(np.array([[1.0, 4, 2, 5]]), "damped_ets")  # too short for that model
    assert (levels[0], RULES[rules[0]]) == (5, "fit_failed")


def test_the_spread_of_misses_is_recovered_and_a_few_say_little():
    random = np.random.default_rng(1)
    traits = random.normal(3, 1, (20_000, 2))
    misses = random.exponential(np.exp(-2 + traits @ [0.5, -0.25]))
    intercept, slopes = fit_spread(traits, misses)
    assert [intercept, *slopes] == pytest.approx([-2, 0.5, -0.25], abs=0.06)
    assert np.abs(fit_spread(traits[:3], misses[:3])[1]).max() < 0.2
