"""Rounding that keeps sums, on made-up figures: cases worked by hand, and rules that hold for any table."""

import itertools

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays

from countycast.publishing.rounding import nearest, round_table, round_to_total


def tables(most_side, least=0):
    """Tables of tenths, which have many ties, zeros and whole figures."""
    shapes = array_shapes(min_dims=2, max_dims=2, max_side=most_side)
    return arrays(np.int64, shapes, elements=st.integers(least, 40), fill=st.nothing()).map(lambda tenths: tenths / 10)


def row_totals_of(table):
    return round_to_total(table.sum(axis=1), nearest(table.sum()))


def is_within_one(whole, exact):
    return bool((np.abs(whole - exact) < 1 - 1e-9).all())


def test_the_largest_fractions_go_up():
    assert round_to_total(np.array([10.4, 10.45, 10.3]), 31).tolist() == [10, 11, 10]
    assert round_to_total(np.array([0.6, 0.7, 0.6, 5.0]), 7).tolist() == [1, 1, 0, 5]


def test_a_half_goes_up():
    assert nearest(np.array([0.5, 2.5, 2.49, 1.4999999999])).tolist() == [1, 3, 2, 2]


def test_floating_point_error_neither_breaks_a_tie_nor_moves_a_whole_figure():
    for noise in (1e-9, -1e-9):
        assert round_to_total(np.array([1.5, 2.5 + noise, 500_000 + noise]), 500_004).tolist() == [2, 2, 500_000]


def test_a_states_ages_are_kept_by_the_counties_that_lose_least():
    # By itself, each county would give its one person to the first age. The state has 2.0 there, and 1.0 in the second.
    counties = np.array([[0.8, 0.2], [0.55, 0.45], [0.65, 0.35]])
    assert round_table(counties, np.ones(3)).tolist() == [[1, 0], [0, 1], [1, 0]]


def test_a_person_passes_through_a_third_column_when_no_row_can_move_one_directly():
    # The first column has 2 for its 1.0 and the last has 0 for its 1.0, but no row has a fraction in both.
    table = np.array([[0.5, 0.5, 0], [0.5, 0.5, 0], [0, 0.5, 0.5], [0, 0.5, 0.5]])
    assert round_table(table, np.ones(4)).tolist() == [[0, 1, 0], [1, 0, 0], [0, 0, 1], [0, 1, 0]]


def test_net_migration_takes_a_change_that_births_and_deaths_cannot_reach():
    births_deaths_and_migration = np.array([[10.1, -4.9, 2.0]])
    assert round_table(births_deaths_and_migration, np.array([6.0])).tolist() == [[10, -5, 1]]


@settings(max_examples=200)
@given(tables(most_side=8, least=-40))
def test_any_table_adds_up_and_each_figure_is_rounded_up_or_down(table):
    totals = row_totals_of(table)
    whole = round_table(table, totals)
    assert totals.sum() == nearest(table.sum())
    assert is_within_one(totals, table.sum(axis=1))
    assert (whole == np.floor(whole)).all()
    assert (whole.sum(axis=1) == totals).all()
    assert is_within_one(whole, table)  # so a whole figure stays as it is, and no count falls below zero


@settings(max_examples=200)
@given(tables(most_side=3))
def test_the_columns_are_within_one_whenever_any_rounding_allows_it(table):
    totals = row_totals_of(table)
    choices = itertools.product(*({np.floor(figure), np.ceil(figure)} for figure in table.ravel()))
    roundings = (np.reshape(choice, table.shape) for choice in choices)
    is_possible = any(
        (each.sum(axis=1) == totals).all() and is_within_one(each.sum(axis=0), table.sum(axis=0)) for each in roundings
    )
    assert is_within_one(round_table(table, totals).sum(axis=0), table.sum(axis=0)) == is_possible


def test_a_large_state_of_tiny_counties_keeps_its_ages():
    """Rounded county by county, an age of 0.1 people in each would vanish from the state."""
    table = np.tile([0.1, 0.6, 0.3], (250, 1))
    assert round_table(table, np.ones(250)).sum(axis=0).tolist() == [25, 150, 75]
