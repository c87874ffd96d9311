"""Groups of counties: a user's own, or the Census Bureau's delineation of metropolitan and micropolitan areas."""

import re

import pandas as pd

from countycast.inputs.columns import meanings
from countycast.inputs.columns.layout import Layout, Verdict
from countycast.inputs.counting import own_rows, plain
from countycast.inputs.tables import numbers
from countycast.inputs.tables.table import Synonyms, Table
from countycast.inputs.values import labels
from countycast.wording import same_problem

OWN: Synonyms = {
    "area_name": ("areatitle",),
    "county": plain.NAMED_COUNTY,
    "state": plain.SYNONYMS["state"],
}
DELINEATION: Synonyms = {"cbsa_title": (), "county": ("fipscountycode",), "state": ("fipsstatecode",)}


# These patterns are for the words of a header.
ABOUT_A_WHOLE = re.compile(
    r"\b(seat|largest|principal|main|central|core|hub|office|headquarters|commuting|cz|number of)\b"
)
IN_THE_AREA = re.compile(
    r"\b(in(?! \d| (the )?county| thousands)|inside|within|affected|exposed|served|covered"
    r"|risk|overlap\w*|intersect\w*)\b"
)
OF_A_COUNTY = re.compile(r"\b(county|cty|cnty)\b")
ONLY_PEOPLE = re.compile(rf"({meanings.PEOPLE.pattern}|total|census|estimates?|est|july|april|in|\d+| )+")
SMALLER_PLACES_CODE = re.compile(r"(\d{7}US)?(\d{7}|\d{10,12}|\d{15})")  # a city, a township, a tract or a block
ONLY_WHOLE = (
    "but an area can contain only whole counties. To include all of each county, list the column under `ignore` "
    "in a description file."
)
PARTS = Verdict(f"shows that the rows are parts of counties, {ONLY_WHOLE}", "error")


def unless_within_a_boundary(header: str, values: list[str]) -> Verdict | None:
    """Refuses a column of the people, homes or land of each county that lie inside the area."""
    words = meanings.words(header)
    is_amount = meanings.PEOPLE.search(words) or meanings.OTHER_THING.search(words) or "area" in words.split()
    is_within = IN_THE_AREA.search(words) and not ABOUT_A_WHOLE.search(words)
    return PARTS if is_amount and is_within and numbers.roughly(values[0]) >= 0 else None


def _names_smaller_places(words: str, values: list[str]) -> bool:
    has_codes = re.search(r"\b(geo ?id|fips)", words) and all(map(SMALLER_PLACES_CODE.fullmatch, values))
    return bool(meanings.SMALLER_PLACE.search(words) or has_codes) and not ABOUT_A_WHOLE.search(words)


def _unless_whole(header: str, values: list[str]) -> Verdict | None:
    words, sizes = meanings.words(header), [numbers.roughly(value) for value in values]
    is_share = meanings.SHARE.search(words) or all(0 <= size <= 1 for size in sizes)
    is_whole = set(sizes) in ({1}, {100}) or all(meanings.WHOLE.fullmatch(value) for value in values)
    has_people = meanings.PEOPLE.search(words) and sizes[0] >= 0 and not OF_A_COUNTY.search(words) and not is_share
    # Any word beside "population", as in flood_population, may narrow it.
    has_some_people = has_people and not ONLY_PEOPLE.fullmatch(words) and not meanings.FLOW.search(words)
    if (is_share and not is_whole) or any(map(meanings.PART.search, values)) or has_some_people:
        return Verdict(f"may give parts of counties, {ONLY_WHOLE}", "error")
    if has_people and ONLY_PEOPLE.fullmatch(words):
        return Verdict("gives numbers of people, but an area always includes all the people of each county", "warning")
    if meanings.PEOPLE.search(words) and OF_A_COUNTY.search(words) and not IN_THE_AREA.search(words):
        return Verdict("is not needed, because each county's population comes from the population history")
    return PARTS if _names_smaller_places(words, values) else unless_within_a_boundary(header, values)


def _members(table: Table, column: str) -> pd.DataFrame:
    names = own_rows.names(table, column, str.lower)
    rows = pd.DataFrame({"area_name": names, "county_fips": plain.counties(table)})
    if (is_wider := rows.county_fips.str.endswith("000")).any():
        raise table.error(
            "this row is for a state or a total, but an area is made of counties. Give one row for each county "
            f"of the area.{same_problem(is_wider.sum(), 'row')}",
            line := is_wider.idxmax(),
            table.about_label("county", line),
        )
    table.refuse_duplicates(rows)
    return rows


def read_own(table: Table) -> pd.DataFrame:
    if said := next(filter(meanings.PART.search, table.remark_cells()), None):
        table.note(
            f"A note in the table says {said[:60]!r}, but an area always includes the whole of each county. "
            "To include the whole county, remove the note. To leave the county out, remove its row.",
            severity="warning",
        )
    is_total = table.matches("county", labels.TOTAL) | (
        table.matches("area_name", labels.TOTAL) & (table.rows.county == "")
    )
    is_total &= ~table.matches("county", re.compile("(?i).*(state|all).*"))
    return _members(table.drop(is_total, "they are totals"), "area_name").assign(is_own=True)


def read_delineation(table: Table) -> pd.DataFrame:
    is_note = (table.rows[["cbsa_title", "county", "state"]] == "").all(axis=1)
    return _members(table.drop(is_note, "they are notes"), "cbsa_title").assign(is_own=False)


LAYOUTS = (
    Layout("metropolitan_areas", "geography", "cbsa_title state county", read_delineation, DELINEATION, "areas"),
    Layout(
        "areas", "geography", "area_name county", read_own, OWN, "areas", is_plain=True, kind="areas",
        optional="state", others=_unless_whole,
        needs="A table of areas needs the columns area_name and county_fips.",
    ),
)  # fmt: skip
