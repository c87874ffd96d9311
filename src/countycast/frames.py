"""Conversions between dbt's relations and the library's data frames."""

from typing import Any

import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

TYPES = {"int": pa.int32(), "double": pa.float64(), "text": pa.string(), "bool": pa.bool_()}


def typed(frame: pd.DataFrame, columns: str) -> pa.Table:
    """The frame in the columns of "year int, race text", so that an empty or absent one keeps its type."""
    arrays = {}
    for name, kind in (column.split() for column in columns.split(",")):
        if name in frame and frame[name].notna().any():
            arrays[name] = pa.array(frame[name], from_pandas=True).cast(TYPES[kind])
        else:
            arrays[name] = pa.nulls(len(frame), TYPES[kind])
    return pa.table(arrays)


def only_row(relation: DuckDBPyRelation) -> dict[str, Any]:
    return dict(zip(relation.columns, relation.fetchall()[0], strict=True))
