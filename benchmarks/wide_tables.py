"""Times `inspect` on made-up tables of 100 rows and ever more columns."""

import argparse
import contextlib
import io
import json
import tempfile
import time
from collections.abc import Callable
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measuring import markdown
from countycast.inputs.values.place_names import known_codes
from countycast.inspection import inspect

ROWS = 100
SINGLE_AGES = [f"{sex} {age}" for sex in ("Male", "Female") for age in [*range(99), "99+"]]


def _table(keys: dict[str, object], headers: list[str], least: int = 50_000, prefix: str = "") -> pd.DataFrame:
    cells = pd.DataFrame(
        np.random.default_rng(0).integers(least, 3 * least // 2, (ROWS, len(headers))), columns=headers
    )
    return pd.concat([pd.DataFrame(keys), prefix + cells.astype(str)], axis=1)


def _numbered(word: str, width: int) -> list[str]:
    return [
        f"{word} {''.join(letters)}" for letters, _ in zip(product("bcdfghjklm", repeat=5), range(width), strict=False)
    ]


def _history(width: int) -> pd.DataFrame:
    years = range(2024 - width // len(SINGLE_AGES), 2024)
    return _table(COUNTIES, [f"{year} {cell}" for year in years for cell in SINGLE_AGES], 500)


COUNTIES: dict[str, object] = {"county_fips": sorted(code for code in known_codes() if code.startswith("48"))[:ROWS]}
PLAN = COUNTIES | {"year": 2030}
TABLES: dict[str, tuple[str, Callable[[int], pd.DataFrame]]] = {
    "a history by year, sex and age": ("population", _history),
    "a scenario in each column": ("controls", lambda width: _table(PLAN, _numbered("Scenario", width))),
    "controls beside other numbers": (
        "controls", lambda width: _table(PLAN | {"population": 900}, _numbered("Thing", width)),
    ),
    "controls beside text": (
        "controls", lambda width: _table(PLAN | {"population": 900}, _numbered("Thing", width), prefix="x"),
    ),
    "only small numbers": ("population", lambda width: _table({}, _numbered("Thing", width), 40)),
    "only text": ("components", lambda width: _table({}, _numbered("Thing", width), prefix="x")),
}  # fmt: skip


def _time(path: Path, role: str) -> tuple[float, str]:
    started = time.monotonic()
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        inspect([path], role, as_json=True)
    return time.monotonic() - started, "refused" if json.loads(printed.getvalue())[0]["refusal"] else "read"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--columns", type=int, nargs=2, default=[2_000, 19_800])
    widths = parser.parse_args().columns
    rows: list[list[object]] = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "table.csv"
        for name, (role, make) in TABLES.items():
            results = []
            for width in widths:
                make(width).to_csv(path, index=False)
                results.append(_time(path, role))
            (few, outcome), (many, _) = results
            rows.append([name, outcome, f"{few:.1f}", f"{many / few:.1f}"])
    print(markdown(["table", "result", f"seconds for {widths[0]:,} columns", f"times as long for {widths[1]:,}"], rows))


if __name__ == "__main__":
    main()
