"""`Ledger`, which keeps figures by place, and rounds them so that counties add up to their states, areas and nation.

A state's counties are always rounded together, whether or not they are all published. So a county's figure is the same
in every release from one warehouse.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from countycast.publishing import rounding
from countycast.publishing.release import Release
from countycast.publishing.rounding import Figures
from countycast.publishing.sheet import Column, Kind
from countycast.query.places import state_code
from countycast.query.source import Source

PLACES = "release_places"  # a temporary table of the places' numbers and names
# What a reader sees of a place. An area and the nation have no FIPS code and no state. A release within one state has
# no column of states, which leaves more room for the figures.
PLACE_COLUMNS = [
    Column("Level", "level_name", Kind.TEXT),
    Column("FIPS code", "fips", Kind.TEXT),
    Column("Place", "place_name", Kind.TEXT),
    Column("State", "state_name", Kind.TEXT),
]


class Ledger:
    """Numbers every place of the warehouse, with the published places first and in their order.

    The arrays and data frames that its methods take and return have a row for each place, in the order of the numbers.
    A figure that a place lacks is NaN.
    """

    def __init__(self, source: Source, release: Release) -> None:
        self.source = source
        self.published_count = len(release.places)
        published = set(release.places)
        self.places = [*release.places, *(place for place in source.places if place not in published)]

        county_numbers = {place.code: number for number, place in enumerate(self.places) if place.level == "county"}
        # The numbers of the counties of each state, area and nation, by that place's own number.
        self._members = {
            number: [county_numbers[code] for code in place.counties]
            for number, place in enumerate(self.places)
            if place.level != "county"
        }
        states = {place.code: number for number, place in enumerate(self.places) if place.level == "state"}
        self._states = [self._members[states[code]] for code in sorted(states)]
        published_codes = sorted({state_code(county.code) for county in release.counties})
        self._published_states = [self._members[states[code]] for code in published_codes]
        # The number of each published county, and of the other counties of its state, by the county's code.
        self.counties_to_divide = {
            self.places[number].code: number for state in self._published_states for number in state
        }
        self._index = pd.MultiIndex.from_tuples([(place.level, place.code) for place in self.places])

        source.connection.register("numbered_places", self._names(has_several_states=len(published_codes) > 1))
        source.connection.execute(f"create or replace temp table {PLACES} as from numbered_places")

    def _names(self, has_several_states: bool) -> pd.DataFrame:
        rows = [
            (
                number,
                place.level,
                place.code,
                number < self.published_count,
                place.level.capitalize(),
                place.code if place.level in ("county", "state") else None,
                place.name,
                place.name if place.level == "state" else place.state or None,
            )
            for number, place in enumerate(self.places)
        ]
        names = [column.sql for column in PLACE_COLUMNS]
        frame = pd.DataFrame(rows, columns=["place_number", "level", "area", "is_published", *names])
        return frame if has_several_states else frame.assign(state_name=None)

    def read(self, query: str, *keys: str) -> Iterator[tuple[tuple[Any, ...], pd.DataFrame]]:
        """Runs a query that has `level` and `area`. Yields each value of the `keys`, with its rows for every place."""
        with self.source.cursor() as cursor:
            rows = cursor.execute(query).df()
        for key, group in rows.groupby(list(keys)):
            yield key, group.set_index(["level", "area"]).reindex(self._index).reset_index(drop=True)

    def published(self, rows: pd.DataFrame) -> pd.DataFrame:
        """Returns the rows of the published places, with their numbers as `place_number`."""
        return rows.iloc[: self.published_count].reset_index(names="place_number")

    def _with_sums(self, counties: Figures) -> Figures:
        """Fills the rows of the states, the areas and the nation with the sums of their counties."""
        for number, members in self._members.items():
            counties[number] = counties[members].sum(axis=0)
        return counties

    def rounded(self, figures: pd.Series) -> Figures:
        """Rounds one figure of every place: first the nation's, then its states' to that, then each state's counties'.

        Only the counties' figures are read. Any other place gets the sum of its counties, if it has a figure at all.
        """
        given = figures.to_numpy(float, na_value=np.nan)
        exact = np.nan_to_num(given)
        state_sums = np.array([exact[counties].sum() for counties in self._states])
        state_totals = rounding.round_to_total(state_sums, float(rounding.nearest(state_sums.sum())))
        whole = np.zeros_like(exact)
        for counties, total in zip(self._states, state_totals, strict=True):
            whole[counties] = rounding.round_to_total(exact[counties], total)
        return np.where(np.isnan(given), np.nan, self._with_sums(whole))

    def divided(self, parts: Figures, totals: Figures) -> Figures:
        """Rounds the parts of each county's total, such as its age groups, which are the columns of `parts`.

        A county's parts add up to its rounded total, and any other place's are the sums of its counties'. Only the
        published places' rows are of use, since the states that have no published county are skipped.
        """
        whole = np.zeros_like(parts)
        for counties in self._published_states:
            whole[counties] = rounding.round_table(parts[counties], totals[counties])
        return self._with_sums(whole)
