"""Hands the readers' rows to dbt as typed tables."""

import json
from collections.abc import Callable
from pathlib import Path

import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

from countycast.errors import UserError
from countycast.frames import typed
from countycast.inputs import recognition, slices
from countycast.inputs.tables.table import Note

STATES_AND_DC = 51
CELL_COLUMNS = "year int, county_fips text, race_4 text, race_3 text, sex text, age_start int, population double"
NATIONAL_COLUMNS = (
    "series text, published_year int, measure text, year int, race text, sex text, age_start int, people double"
)


def or_problem(produce: Callable[[], pd.DataFrame], columns: str) -> pa.Table:
    """The rows, or one row with a `problem`, which a hook raises: dbt would print a traceback for an exception."""
    try:
        rows = produce()
    except UserError as error:
        rows = pd.DataFrame({"problem": [str(error)]})
    return typed(rows, f"{columns}, problem text")


def lacks_states(histories: list[DuckDBPyRelation], asked: list[str]) -> bool:
    """Whether the files, or --states, leave too few states for the nation."""
    if 0 < len(asked) < STATES_AND_DC:
        return True
    codes = {code for rows in histories for (code,) in rows.select("county_fips").distinct().fetchall()}
    return len({code[:2] for code in codes if code}) < STATES_AND_DC


def _with_findings(rows: pd.DataFrame, notes: list[Note], layout: str) -> pd.DataFrame:
    """The first row carries the reader's findings, as JSON. An empty list shows that the file was read."""
    rows = rows.reset_index(drop=True).assign(findings=None)
    default = "assumed" if recognition.is_written_by_users(layout) else "publisher_file"
    findings = [
        {"check_name": each.check_name or default, "severity": each.severity, "text": str(each)} for each in notes
    ]
    rows.loc[rows.index[:1], "findings"] = json.dumps(findings)
    return rows


def _stacked(frames: list[pd.DataFrame]) -> pd.DataFrame:
    """A column takes its type from the files that fill it. pandas would warn of the others."""
    blanks = [{name for name in rows if rows[name].isna().all()} for rows in frames]
    filled = {name for rows, blank in zip(frames, blanks, strict=True) for name in set(rows) - blank}
    kept = [rows.drop(columns=list(blank & filled)) for rows, blank in zip(frames, blanks, strict=True)]
    return pd.concat(kept, ignore_index=True)


def stage(
    input_files: DuckDBPyRelation,
    layout_names: list[str],
    columns: str,
    instead: Callable[[Path], pd.DataFrame | None] | None = None,
    check: Callable[[pd.DataFrame], pd.DataFrame] = lambda rows: rows,
) -> pa.Table:
    """The rows of every file in one of these layouts, once `check` has seen them together.

    A file is not read if `instead` gives rows for it.
    """
    # The model input_files calls this column file_path. take_inventory, which is released, calls it path.
    listed = input_files.order("file_id").df().rename(columns={"file_path": "path"})
    files = [file for file in listed.to_dict("records") if file["layout"] in layout_names]

    def read_all() -> pd.DataFrame:
        read: dict[str, tuple[pd.DataFrame, list[Note]]] = {}
        parts = []
        for file in files:
            path = Path(file["path"])
            if instead and (rows := instead(path)) is not None:
                read[str(path)] = (rows, [])
                continue
            reading = recognition.read_with_notes(path, file["layout"], tuple((file.get("states") or "").split()))
            if part := reading.as_part(path):
                parts.append(part)
            else:
                read[str(path)] = (reading.rows, reading.notes)
        read |= {source.name: (source.rows, source.notes) for source in slices.add_up(parts)}
        frames = [
            _with_findings(*read[file["path"]], file["layout"]).assign(file_id=file["file_id"])
            for file in files
            if file["path"] in read
        ]
        return check(_stacked(frames)) if frames else pd.DataFrame()

    return or_problem(read_all, f"file_id int, {columns}, findings text")
