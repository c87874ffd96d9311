"""Plain tables of group quarters, or of the total and household counts that give them."""

import re
from pathlib import Path

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.counting.totals import without_totals
from countycast.inputs.formats.plain_population import CELL_KEYS
from countycast.inputs.tables.table import Table

QUARTERS = plain.BY_COUNTY | {
    "population": ("groupquarters", "gq", "gqpopulation", "groupquarterspopulation", *plain.SYNONYMS["population"]),
    "total": ("totalpopulation",),
    "household": ("householdpopulation", "households"),
}
OPTIONAL = "year state race origin population total household"


def _measure_in_name(path: Path) -> str:
    def has(word: str, file: Path) -> bool:
        return re.search(rf"(?<![a-z])({word})", file.name.lower()) is not None

    if has("household", path):
        return "household"
    # A lone "group_quarters_total.csv" is no half of a pair.
    is_half = not has("quarters|gq", path) or any(has("household", other) for other in path.parent.iterdir())
    return "total" if has("total", path) and is_half else "group_quarters"


def read_group_quarters(table: Table) -> pd.DataFrame:
    """One measure a row: group quarters themselves, or the total or household counts that give them."""
    table = without_totals(table, CELL_KEYS, values=("population", "total", "household"))
    measures = {measure: measure for measure in ("total", "household") if measure in table}
    if "population" in table:
        if measures:
            table.note_columns(
                [table.headers[name] for name in measures],
                "is not needed, because the table gives group quarters directly",
            )
        measures = {(named := _measure_in_name(table.path)): "population"}
        if named != "group_quarters":
            table.note(
                f"Based on the file's name, its counts are read as the {named} population. Group quarters are "
                "calculated as the total population minus the household population."
            )
    cells = plain.cells(table, may_be_sparse=True)
    return pd.concat(cells.assign(measure=name, population=table.numbers(column)) for name, column in measures.items())


LAYOUTS = (
    Layout(
        "group_quarters", "group_quarters", "county sex age population", read_group_quarters, QUARTERS,
        "group_quarters", is_plain=True, wide="year county sex age race origin", in_name="county",
        kind="group quarters", optional=OPTIONAL,
        needs="A table of group quarters needs each county's population by age and sex, as in Census table PCO1.",
    ),
    *(
        Layout(
            f"{counts}_counts", "group_quarters", f"county sex age {counts}", read_group_quarters, QUARTERS,
            "group_quarters", is_plain=True, kind="group quarters", optional=OPTIONAL,
        )
        for counts in ("household", "total")
    ),
)  # fmt: skip
