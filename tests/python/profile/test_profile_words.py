"""The rounding and the sentences, on figures made for each case."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from countycast.printing.rounding import Estimate
from countycast.profile import sentences


@pytest.mark.parametrize(
    ("estimate", "text", "likely"),
    [
        (Estimate(151_234, 135_400, 167_900), "151,000", "135,000 to 168,000"),
        (Estimate(917, 731, 1282), "920", "730 to 1,300"),
        (Estimate(13.2, 2.4, 900), "13", "2 to 900"),
        (Estimate(13.2, 13.1, 13.3), "13", "13 to 14"),
        (Estimate(29_450_712, 29_450_100, 29_451_000), "29,450,000", "29,450,000 to 29,460,000"),
        (Estimate(72_557), "72,600", ""),
        (Estimate(500, 500, 500), "500", ""),
    ],
)
def test_a_figure_is_rounded_as_its_range_deserves(estimate, text, likely):
    assert (estimate.text, estimate.range) == (text, likely)


def test_rounding_keeps_the_sign_of_a_change():
    assert Estimate(105_200, 80_000, 140_000).text == "110,000"
    assert Estimate(105_200, 80_000, 140_000, start=107_300).text == "105,000"


@given(st.floats(0.6, 4e7), st.floats(0.001, 0.99), st.floats(0.001, 5))
def test_people_never_round_to_none_nor_out_of_their_range(value, below, above):
    estimate = Estimate(value, value * (1 - below), value * (1 + above))
    shown, lower, upper = (int(text.replace(",", "")) for text in (estimate.text, *estimate.ends))
    assert shown > 0
    assert lower <= shown <= upper
    assert lower < upper


@pytest.mark.parametrize(
    ("start", "end", "words"),
    [
        (50_000, Estimate(61_234, 55_000, 69_000), "grows to about 61,000 by 2050, a gain of 22%."),
        (1152, Estimate(917, 731, 1282), "decreases to about 920 by 2050, a loss of 20%."),
        (20_000, Estimate(20_150, 18_000, 23_000), "stays about the same, at around 20,000 in 2050."),
        (9_000, Estimate(9_810, 4_000, 21_000, start=9_000), "grows to about 9,800 by 2050, a gain of 9%."),
        (14, Estimate(13), "decreases to about 13 by 2050, a loss of 1 person."),
        (40, Estimate(0), "almost no one would live there in 2050."),
        (0, Estimate(12), "grows to about 12 by 2050, a gain of 12 people."),
    ],
)
def test_the_outlook_of_a_place_that_grows_shrinks_stands_still_or_is_tiny(start, end, words):
    assert sentences.outlook("Here", "If so", 2024, start, 2050, end).endswith(words)


@pytest.mark.parametrize(
    ("births", "deaths", "migration", "still", "words"),
    [
        (900, 500, -100, False, "Births drive the growth: in an average year, births outnumber deaths by about 400"),
        (10, 30, 1, False, "Deaths drive the decline"),
        (10, 30, 1, False, "about 1 more person moves in than out."),
        (10, 14, -5, False, "Deaths and migration both drive the decline"),
        (10, 10, -50, False, "Migration drives the decline: in an average year, births and deaths are about equal"),
        (100, 150, 51, True, "In an average year, deaths outnumber births by about 50, and about 51 more people"),
        (0.3, 0.4, 0.1, True, "nearly cancel out"),
    ],
)
def test_what_drives_the_change(births, deaths, migration, still, words):
    assert words in sentences.drivers(births, deaths, migration, still)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"5-17": (500, 400), "85+": (100, 150)}, "up 50%. The fastest decrease is among school-age children"),
        ({"5-17": (500, 450), "18-64": (900, 600)}, "down 33%. The number of school-age children decreases 10%."),
        ({"5-17": (500, 505), "85+": (2, 20)}, "No age group changes much."),
        ({"5-17": (5, 9), "18-64": (40, 30)}, "With so few people"),
    ],
)
def test_the_ages_that_change_most(changes, words):
    assert words in sentences.ages(changes)
