"""Histories from CDC WONDER's population exports."""

import re

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.formats import wonder_query
from countycast.inputs.formats.plain_population import read_plain
from countycast.inputs.tables.table import KEYS, SEE_INSPECT, Note, Table
from countycast.wording import in_words

WONDER_AGE = re.compile(r"(fiveyear|singleyear)?age(group)?s?")
COLUMNS = (
    plain.SYNONYMS
    | {key: (*plain.SYNONYMS[key], *spellings) for key, spellings in wonder_query.SYNONYMS.items()}
    | {
        # Each variable has a column of codes beside its labels.
        "code": (
            "yearlyjuly1stestimatescode",
            "gendercode",
            "sexcode",
            *(f"{age}code" for age in wonder_query.SYNONYMS["age"]),
        )
    }
)


def _with_footer(table: Table) -> Table:
    """What the rows are not grouped by, the query may have been limited to."""
    for limit in wonder_query.filters(table):
        if limit.key in ("sex", "race", "origin"):
            table.notes.append(Note(str(limit), is_limit=True))
        if not limit.key or limit.key in (*table.rows, "state", "county"):
            continue
        if len(limit.values) > 1:
            raise table.error(
                f"the footer says that this export is limited to '{limit}', but the rows do not tell those apart. "
                f"Export the data again from CDC WONDER, grouped by {limit.name} too."
            )
        table = table.with_column(limit.key, limit.values[0])
    if "county" not in table and len(places := wonder_query.places(table)) == 1 and len(places[0]) == 5:
        table = table.with_column("county", places[0])
    return table


def read_wonder(table: Table) -> pd.DataFrame:
    table = _with_footer(table)
    if lacking := [key for key in ("age", "sex", "county", "year") if key not in table]:
        known = in_words([table.headers[key] for key in (*KEYS, "population") if key in table.headers])
        raise table.error(
            f"this CDC WONDER export has no {in_words(lacking, 'or')} column. Of its columns, countycast recognized "
            f"{known}. Export the data again, grouped by year, county, sex and age group. {SEE_INSPECT}"
        )
    return read_plain(table.drop(table.rows.population == "Missing", "their county did not exist in that year"))


LAYOUTS = (Layout("wonder", "population", "notes code population", read_wonder, COLUMNS, "population"),)
