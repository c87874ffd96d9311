"""Births, deaths and migration by single year of age. Every rate here is invented."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]  # people are [county, race, sex, age]

FIRST_YEAR, LAST_YEAR = 1990, 2020
RACES = ("White NH", "Black NH", "Hispanic", "Other NH")
SEXES = ("Male", "Female")
AGES = np.arange(101)


def _bump(center: float, width: float) -> Array:
    curve = np.exp(-0.5 * ((AGES - center) / width) ** 2)
    return curve / curve.sum()


DEATH_RATES = np.minimum(
    np.multiply.outer(np.outer([1.0, 1.25, 0.9, 0.8], [1.25, 0.8]), 0.0004 + 0.00004 * np.exp(0.091 * AGES)),
    0.5,
)
BIRTH_RATES = np.outer([1.85, 2.05, 2.4, 1.9], _bump(28, 6) * ((AGES >= 15) & (AGES < 50)))
BIRTH_SHARES = np.array([1.05, 1.0]) / 2.05
YOUNG, FAMILIES, RETIREES = _bump(24, 4), 0.6 * _bump(35, 6) + 0.4 * _bump(6, 5), _bump(65, 5)
IMMIGRANT_RACES = np.array([0.15, 0.1, 0.45, 0.3])


@dataclass(frozen=True)
class Kind:
    """A kind of county: its size, and its yearly net migration as a share of its people."""

    people: int
    young: float = 0.0
    families: float = 0.0
    retirees: float = 0.0
    immigrants: float = 0.001
    group_quarters: float = 0.0
    group_quarters_age: tuple[float, float] = (20.5, 1.5)  # center and spread
    group_quarters_male: float = 0.5


KINDS = {
    "City": Kind(700_000, young=0.005, families=-0.009, retirees=-0.002, immigrants=0.006),
    "Suburb": Kind(180_000, young=-0.003, families=0.013, immigrants=0.003),
    "College": Kind(45_000, group_quarters=0.2),
    "Prison": Kind(14_000, young=-0.002, group_quarters=0.22, group_quarters_age=(35, 8), group_quarters_male=0.97),
    "Retirement": Kind(60_000, young=-0.002, retirees=0.018),
    "Boom": Kind(9_000, young=0.009, families=0.014),
    "Decline": Kind(25_000, young=-0.007, families=-0.005, immigrants=0.0),
    "Farm": Kind(7_000, young=-0.005, families=0.002),
    "Town": Kind(40_000, young=-0.001, families=0.002),
    "Empty": Kind(120, young=-0.004, families=0.002, immigrants=0.0),
}


@dataclass(frozen=True)
class Year:
    year: int
    households: Array
    group_quarters: Array
    births: Array  # in the twelve months before, by county
    deaths: Array  # likewise, by race, sex and age
    county_deaths: Array = field(default_factory=lambda: np.zeros(0))
    net_migration: Array = field(default_factory=lambda: np.zeros(0))  # by county

    @property
    def people(self) -> Array:
        return self.households + self.group_quarters


def grow_older(people: Array, babies: Array) -> Array:
    older = np.concatenate([babies[..., None], people[..., :-1]], axis=-1)
    older[..., -1] += people[..., -1]
    return older


def expected_babies(people: Array) -> Array:
    return (people[..., 1, :] * BIRTH_RATES).sum(axis=-1)[..., None] * BIRTH_SHARES


def simulate(kinds: list[Kind], random: np.random.Generator) -> Iterator[Year]:
    def trait(name: str) -> Array:
        return np.array([getattr(kind, name) for kind in kinds], dtype=float)

    size = trait("people") * random.lognormal(0, 0.3, len(kinds))
    race_mix = random.dirichlet([14, 2.5, 2, 1], len(kinds))
    by_race = (size[:, None] * race_mix)[:, :, None, None]
    pyramid = np.cumprod(1 - DEATH_RATES, axis=-1) * np.exp(-0.01 * AGES) * (1 + 6 * _bump(33, 7))
    households = random.poisson(by_race * pyramid / pyramid.sum(axis=(1, 2), keepdims=True)).astype(float)
    residents = np.array(
        [
            kind.group_quarters
            * np.outer([kind.group_quarters_male, 1 - kind.group_quarters_male], _bump(*kind.group_quarters_age))
            for kind in kinds
        ]
    )
    group_quarters = np.round(by_race * residents[:, None])
    streams = sum(
        trait(name)[:, None] * ages for name, ages in (("young", YOUNG), ("families", FAMILIES), ("retirees", RETIREES))
    )
    immigrants = trait("immigrants")[:, None, None] * np.outer(IMMIGRANT_RACES, (YOUNG + FAMILIES) / 2)
    fortune = np.zeros(len(kinds))  # good and bad spells, which give backtests something to miss

    for year in range(FIRST_YEAR, LAST_YEAR + 1):
        fortune = 0.8 * fortune + random.normal(0, 0.002, len(kinds))
        babies = random.poisson(expected_babies(households))
        deaths = random.binomial(households.astype(int), DEATH_RATES * 0.992 ** (year - FIRST_YEAR))
        flows = (streams + fortune[:, None] * (YOUNG + FAMILIES) / 2)[:, None] * race_mix[:, :, None] + immigrants
        expected = (households.sum(axis=(1, 2, 3))[:, None, None] * flows / 2)[:, :, None].repeat(2, axis=2)
        migrants = np.sign(expected) * random.poisson(np.abs(expected))
        stayers = grow_older(households - deaths, babies.astype(float))
        households = np.maximum(stayers + migrants, 0)
        died, moved = (each.sum(axis=(1, 2, 3)).astype(int) for each in (deaths, households - stayers))
        yield Year(year, households, group_quarters, babies.sum(axis=(1, 2)), deaths.sum(axis=0), died, moved)


@dataclass(frozen=True)
class NationalYear:
    """All by race, sex and age, except births, which have no age."""

    year: int
    people: Array
    births: Array
    deaths: Array
    migrants: Array


def project_nation(
    people: Array, last_year: int, fertility: float = 1, mortality: float = 1, migration: float = 1
) -> Iterator[NationalYear]:
    """A national future with no chance in it, to stand for the publishers' projections."""
    arrivals = np.outer(IMMIGRANT_RACES, (YOUNG + FAMILIES) / 4)[:, None].repeat(2, axis=1)
    migrants = 0.003 * migration * people.sum() * arrivals
    for year in range(LAST_YEAR, last_year + 1):
        births = expected_babies(people) * fertility
        deaths = people * DEATH_RATES * mortality * 0.992 ** (year - FIRST_YEAR)
        if year > LAST_YEAR:
            people = grow_older(people - deaths, births) + migrants
        yield NationalYear(year, people, births, deaths, migrants)
