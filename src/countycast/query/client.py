"""What `countycast.connect` returns."""

import warnings
from collections.abc import Iterable
from contextlib import ExitStack
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Self

import pandas as pd

from countycast.query.answers import answer
from countycast.query.source import opened
from countycast.warehouse import lacks

Values = str | int | Iterable[str | int] | None


def _texts(values: object) -> list[str]:
    return list(map(str, values)) if isinstance(values, Iterable) and not isinstance(values, str) else [str(values)]


class Warehouse:
    """A read-only warehouse. Use it in a `with` block, or close it."""

    def __init__(self, path: str | PathLike[str], memory_limit: str | None = None) -> None:
        with ExitStack() as stack:
            scratch = Path(stack.enter_context(TemporaryDirectory(prefix="countycast-")))
            self._source = stack.enter_context(opened(Path(path), scratch, memory_limit))
            self._opened = stack.pop_all()

    def table(
        self, name: str, county: Values = None, state: Values = None, area: Values = None, method: Values = None,
        scenario: Values = None, year: Values = None, ages: Values = None, against: Values = None,
        wide: bool = False, measure: Values = None, names: bool = False,
    ) -> pd.DataFrame:  # fmt: skip
        """What `countycast export` writes of the mart `name`. Each filter takes one value or a list.

        A question with no answer raises ValueError, and an answer that leaves something out gives a UserWarning.
        """
        given = {"county": county, "state": state, "area": area, "method": method, "scenario": scenario, "year": year}
        filters = {argument: _texts(values) for argument, values in given.items() if values is not None}
        bands = None if ages is None else _texts(ages)
        base = None if against is None else [text for text in _texts(against) if text]
        figure = None if measure is None else ",".join(_texts(measure))
        try:
            with self._source.explaining_failures():
                query, remarks = answer(self._source, name, filters, bands, names, wide, base, figure)
                frame = self._source.connection.sql(query).to_arrow_table().to_pandas()
        finally:
            self._source.drop_scratch()
        for remark in remarks:
            warnings.warn(remark, stacklevel=2)
        return frame

    def sql(self, query: str) -> pd.DataFrame:
        """The rows of any query on the marts and their macros.

        If the warehouse is damaged or too old to answer, or memory runs out, that raises ValueError. If it can answer
        only with nulls or with no rows, that gives a UserWarning.
        """
        with self._source.explaining_failures():
            frame = self._source.connection.execute(query).df()
            missing = self._source.missing_from(query)
        if missing:
            warnings.warn(lacks(", ".join(missing)), stacklevel=2)
        return frame

    def close(self) -> None:
        self._opened.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
