"""What can be told of a column that a table's reader does not read. `rules.py` judges it by that."""

import re
from functools import cache, cached_property

import numpy as np
from numpy.typing import NDArray

from countycast.inputs.columns import meanings, wide
from countycast.inputs.columns.fit import Column, Fit
from countycast.inputs.tables import numbers
from countycast.inputs.tables.table import DETAIL, KEYS, Table, column_key

LABEL_ENDING = re.compile("(name|label|descr|desc|description|code|id)$")


class ReadColumns:
    """What is read of a table, worked out once for all of its other columns."""

    def __init__(self, table: Table, fit: Fit) -> None:
        self.table, self.fit = table, fit
        self.keys = [key for key in KEYS if key in table]
        self.first_alike = cache(self._first_alike)

    def sizes(self, name: str) -> NDArray[np.float64]:
        codes, texts = self.table.coded(name)
        return np.array([numbers.roughly(text) for text in texts])[codes]

    @cached_property
    def counts(self) -> NDArray[np.float64]:
        """The first columns of counts, and last their sum."""
        counts = [self.sizes(self.fit.names[at]) for at in self.fit.counts[: meanings.MOST_LOOKED_AT]]
        return np.array([*counts, np.sum(counts, axis=0)])

    @cached_property
    def by_year(self) -> dict[str | None, int]:
        """The position of each year's first column of counts."""
        return {dict(column.keys).get("year", ""): at for at, column in reversed(self.fit.columns.items())}

    @cached_property
    def has_total(self) -> bool:
        return len({frozenset(each.dimensions) for each in self.fit.columns.values()}) > 1

    def _first_alike(self, *keys: str) -> NDArray[np.intp]:
        """For each row, the position of the first that has the same keys."""
        rows = self.table.rows
        groups = rows.groupby(list(keys), observed=True).ngroup() if keys else np.zeros(len(rows), int)
        return np.unique(groups, return_index=True)[1][groups]


class UnreadColumn:
    """One that is not read, beside those that are."""

    def __init__(self, read: ReadColumns, name: str, position: int) -> None:
        self.read, self.table, self.fit, self.name, self.position = read, read.table, read.fit, name, position
        self.own, self.cell = self.table.headers[name], self.fit.cell(position)
        self.words = meanings.words(self.cell)
        self.codes, texts = self.table.coded(name)
        self.values = list(filter(None, texts))

    def says(self, *patterns: re.Pattern[str]) -> bool:
        return any(pattern.search(self.words) for pattern in patterns)

    def lacks(self, key: str | None) -> bool:
        return key in self.fit.layout.known and key not in self.table and key not in self.fit.across

    @cached_property
    def first_sizes(self) -> np.ndarray:
        return np.array([numbers.roughly(value) for value in self.values[: 3 * meanings.FEW]])

    def follows(self, *keys: str) -> bool:
        """Whether these keys settle its value."""
        return bool((self.codes[self.read.first_alike(*keys)] == self.codes).all())

    @cached_property
    def spelt_key(self) -> str | None:
        """The key of which its header is another spelling."""
        texts = {column_key(self.cell), LABEL_ENDING.sub("", column_key(self.cell))}
        synonyms = self.fit.layout.synonyms
        keys = (key for key in self.fit.layout.known if key not in self.fit.layout.counts)
        return next((key for key in keys if texts & {column_key(key), *synonyms.get(key, ())}), None)

    @property
    def holds_numbers(self) -> bool:
        return bool(2 * np.isnan(self.first_sizes).sum() <= len(self.first_sizes))

    @property
    def first_values(self) -> list[str]:
        return self.values[: meanings.MOST_LOOKED_AT]

    @cached_property
    def header(self) -> Column:
        """Its header, taken for that of a count in a wide table."""
        return wide.parse_header(self.cell) or Column(rest=self.cell or "?")

    @property
    def year(self) -> str | None:
        return dict(self.header.keys).get("year")

    @property
    def reference(self) -> int:
        """The position of the counts that it is most like: those of its year, if there are any."""
        return self.read.by_year.get(self.year, self.fit.counts[0])

    @cached_property
    def is_alike(self) -> bool:
        """Whether its numbers are of the counts' size."""
        return 1 / meanings.ALIKE <= self.fit.header.ratio([self.position], self.reference) <= meanings.ALIKE

    @property
    def is_beside_named_counts(self) -> bool:
        """Whether the counts' own header says what they count."""
        pattern = self.fit.layout.counted or meanings.PEOPLE
        return bool(pattern.search(meanings.words(self.fit.cell(self.reference))))

    @property
    def is_beside_parts(self) -> bool:
        """Whether the counts run across the columns by sex, age or race."""
        return bool(self.fit.across & set(DETAIL))

    @property
    def says_people(self) -> bool:
        return self.says(meanings.PEOPLE) or self.header.is_april or not self.header.rest
