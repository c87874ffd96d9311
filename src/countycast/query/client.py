"""The `Warehouse` that `countycast.connect` returns, which reads a built warehouse into pandas data frames."""

import warnings
from collections.abc import Iterable
from contextlib import ExitStack
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Self

import pandas as pd

from countycast import wording
from countycast.query.answers import answer
from countycast.query.source import opened
from countycast.warehouse import lacks

Values = str | int | Iterable[str | int] | None


def _as_texts(values: object) -> list[str]:
    """Turns one value or several into a list of text, which is how the command line would give them."""
    if isinstance(values, Iterable) and not isinstance(values, str):
        return [str(value) for value in values]
    return [str(values)]


class Warehouse:
    """A read-only warehouse. Use it in a `with` block, or close it."""

    def __init__(self, path: str | PathLike[str], memory_limit: str | None = None) -> None:
        with ExitStack() as stack:
            scratch = Path(stack.enter_context(TemporaryDirectory(prefix="countycast-")))
            self._source = stack.enter_context(opened(Path(path), scratch, memory_limit))
            # The warehouse opened without an error, so the cleanup is put off until `close`.
            self._cleanup = stack.pop_all()

    def table(
        self,
        name: str,
        county: Values = None,
        state: Values = None,
        area: Values = None,
        method: Values = None,
        scenario: Values = None,
        year: Values = None,
        ages: Values = None,
        against: Values = None,
        wide: bool = False,
        measure: Values = None,
        names: bool = False,
    ) -> pd.DataFrame:
        """Returns the rows that `countycast export` would write from the mart `name`.

        Each argument means what the flag of the same name means, and each filter takes one value or a list.
        A question with no answer raises ValueError, and an answer that leaves something out gives a UserWarning.
        """
        given = {"county": county, "state": state, "area": area, "method": method, "scenario": scenario, "year": year}
        filters = {argument: _as_texts(values) for argument, values in given.items() if values is not None}
        age_bands = None if ages is None else _as_texts(ages)
        base_scenario = None if against is None else [text for text in _as_texts(against) if text]
        measure_text = None if measure is None else ",".join(_as_texts(measure))
        try:
            with self._source.explaining_failures():
                query, messages = answer(
                    self._source, name, filters, age_bands, names, wide, base_scenario, measure_text
                )
                frame = self._source.connection.sql(query).to_arrow_table().to_pandas()
        finally:
            self._source.drop_temporary_tables()
        for message in messages:
            warnings.warn(message, stacklevel=2)
        return frame

    def sql(self, query: str) -> pd.DataFrame:
        """Returns the rows of any query on the marts and their macros.

        If the warehouse is damaged or too old to answer, or memory runs out, that raises ValueError. If it can answer
        only with nulls or with no rows, that gives a UserWarning.
        """
        with self._source.explaining_failures():
            frame = self._source.connection.execute(query).df()
            missing = self._source.missing_from(query)
        if missing:
            warnings.warn(lacks(wording.in_words(missing)), stacklevel=2)
        return frame

    def close(self) -> None:
        """Closes the connection and removes its temporary files."""
        self._cleanup.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
