"""Hands the readers' rows to dbt as typed tables."""

import json
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

from countycast.errors import UserError
from countycast.frames import typed
from countycast.inputs import layouts

CELL_COLUMNS = "year int, county_fips text, race_4 text, race_3 text, sex text, age_start int, population double"


def or_problem(produce: Callable[[], pd.DataFrame], columns: str) -> pa.Table:
    """The rows, or one row with a `problem`, which a hook raises: dbt would print a traceback for an exception."""
    try:
        rows = produce()
    except UserError as error:
        rows = pd.DataFrame({"problem": [str(error)]})
    return typed(rows, f"{columns}, problem text")


def _rows_of(path: Path, layout: str) -> pd.DataFrame:
    """The file's rows, the first with the reader's findings as JSON."""
    reading = layouts.read_with_notes(path, layout)
    rows = reading.rows.reset_index(drop=True).assign(findings=None)
    if findings := [asdict(note) for note in reading.notes if note.check_name]:
        rows.loc[0, "findings"] = json.dumps(findings)
    return rows


def stage(input_files: DuckDBPyRelation, layout_names: list[str], columns: str) -> pa.Table:
    """The rows of every file in one of these layouts."""
    files = input_files.project("file_id, path, layout").order("file_id").fetchall()

    def read_all() -> pd.DataFrame:
        frames = [
            _rows_of(Path(path), layout).assign(file_id=file_id)
            for file_id, path, layout in files
            if layout in layout_names
        ]
        return pd.concat(frames, ignore_index=True) if frames else pd.DataFrame()

    return or_problem(read_all, f"file_id int, {columns}, findings text")
