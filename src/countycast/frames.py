"""Conversions between dbt's relations and the library's data frames."""

from typing import Any

import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

TYPES = {"int": pa.int32(), "double": pa.float64(), "text": pa.string(), "bool": pa.bool_()}


def typed(frame: pd.DataFrame, columns: str) -> pa.Table:
    """Returns the frame as an Arrow table with exactly the given columns, written as in "year int, race text".

    A column that is absent or all null still gets its type, which DuckDB would otherwise have to guess.
    """
    arrays = {}
    for column in columns.split(","):
        name, type_name = column.split()
        if name in frame and frame[name].notna().any():
            arrays[name] = pa.array(frame[name], from_pandas=True).cast(TYPES[type_name])
        else:
            arrays[name] = pa.nulls(len(frame), TYPES[type_name])
    return pa.table(arrays)


def only_row(relation: DuckDBPyRelation) -> dict[str, Any]:
    """Returns the row of a relation that has one row, such as the model `settings`, as a dictionary by column."""
    return dict(zip(relation.columns, relation.fetchall()[0], strict=True))
