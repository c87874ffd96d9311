"""Counts and lists, as messages write them."""

import pytest

from countycast.wording import counted, first_few, in_words


@pytest.mark.parametrize(("count", "words"), [(0, "0 counties"), (1, "1 county"), (3143, "3,143 counties")])
def test_a_count_has_its_noun_in_the_right_number(count, words):
    assert counted(count, "county", "counties") == words


@pytest.mark.parametrize(("items", "words"), [("", ""), ("A", "A"), ("AB", "A and B"), ("ABC", "A, B and C")])
def test_a_list_reads_as_in_a_sentence(items, words):
    assert in_words(list(items)) == words


@pytest.mark.parametrize(
    ("items", "words"), [("AB", "A and B"), ("ABC", "A, B and 1 other file"), ("ABCD", "A, B and 2 other files")]
)
def test_a_long_list_names_its_first_items_and_counts_the_rest(items, words):
    assert first_few(list(items), 2, "file") == words
