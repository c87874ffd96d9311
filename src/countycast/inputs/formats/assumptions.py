"""Tables of assumptions: what fertility, life expectancy and migration are to reach, where and by when.

A table has a column for each assumption, or names the assumption in each row, beside a `value`. A wide table
becomes the second kind when it is stacked.
"""

import re
from dataclasses import dataclass
from functools import partial

import pandas as pd

from countycast.inputs.columns import coverage, meanings, units, wide_figures
from countycast.inputs.columns.layout import MIGRATION, Layout
from countycast.inputs.columns.unsupported import only_remarks
from countycast.inputs.counting import own_rows, place_totals, plain
from countycast.inputs.formats.plain_controls import scenario_names
from countycast.inputs.tables.descriptions import UNITS
from countycast.inputs.tables.table import ANY_COUNTS, LabelError, Synonyms, Table, column_key
from countycast.inputs.tables.unit_words import read_unit
from countycast.inputs.values import labels


@dataclass(frozen=True)
class Possible:
    lowest: float
    highest: float
    unit: str
    example: float


RATES = {
    "total_fertility_rate": Possible(0, 6, "children per woman", 1.6),
    "life_expectancy": Possible(50, 110, "years at birth", 82),
}
SPELLINGS: Synonyms = {
    "total_fertility_rate": ("tfr", "fertility", "fertilityrate", "totalfertility"),
    "life_expectancy": ("e0", "lifeexpectancyatbirth"),
    "net_migration": ("migration", "netmig", "netmigrants", "totalnetmigration"),
    "domestic_migration": ("netdomesticmigration", "domestic", "domesticmig", "domesticnetmigration"),
    "international_migration": (
        "netinternationalmigration", "international", "internationalmig", "internationalnetmigration", "netimmigration",
        "totalnetimmigration",
    ),
}  # fmt: skip
COLUMNS: Synonyms = {
    "scenario": ("series", "variant"),
    "year": (*plain.SYNONYMS["year"], "targetyear"),
    "state": ("state", *plain.SYNONYMS["state"]),
    "county": plain.NAMED_COUNTY,
    **SPELLINGS,
    "assumption": ("measure", "component", "variable", "indicator"),
    "value": (),
    "unit": ("units",),
    "notes": ("note", "comment", "comments"),
}
# Why a column is not read, by a pattern for the words of its header.
UNSUPPORTED = {
    r"\d{4}( ?- ?| to )\d{2,4}": "a figure is for one year. Head it with the year by which it is reached",
    r"mig\w* rate|rate of .*mig|\bnmr\b": "migration cannot be a rate. Give people a year, under net_migration",
    r"\b(in|out) ?migra|(?<!net )\b(imm|em)igra": "only net migration can be assumed, and not moves in or out",
    r"\b(births?|deaths?|mortality|natural)\b": "births and deaths follow from fertility and life expectancy",
    r"\b(gain|change|increase|growth)\b": "an assumption is a level to reach, and not a change",
    rf"^(total )?{meanings.PEOPLE.pattern}": "the population follows from the assumptions. Totals belong in controls/",
    r"^base": "a scenario of assumptions cannot start from another",
    r"\b(area|region|district|zone|metro|city|town)s?\b": "assumptions are for states or counties. Give rows for those",
}
# Words that only say what unit an assumption has anyway.
OWN_UNIT = re.compile(
    r"(?i)(?<![a-z])((of |in )?(people|persons)|(in )?years|((live )?births|children)[ _](per|a)[ _]woman"
    r"|per[ _]woman|number( of)?|both[ _]sexes)(?![a-z])"
)
TITLE_START = re.compile(r"^(table [\w.-]+ )?((projected|assumed|annual|average|future) )*")
AVERAGE = re.compile(r"(?i)(?:average|avg|mean)\b.*")
SPAN = re.compile(r"(?i)[a-z]+\.?(?: of)? ([0-9]{4})(?: ?(?:[-\u2013]|to) ?([0-9]{4}))?")
ROUNDING = 1.5  # people
FEW_PEOPLE = 100  # a fraction among figures that are all below this is more likely a rate, or thousands


def _without_unit(text: str) -> str:
    return OWN_UNIT.sub("", read_unit(text).rest)


def _assumption_named(text: str) -> str | None:
    key = column_key(_without_unit(text))
    return next((name for name, others in SPELLINGS.items() if key in (column_key(name), *others)), None)


def _assumption(label: str) -> str:
    if not (name := _assumption_named(label)):
        raise LabelError(f"is not supported. Write one of {', '.join(SPELLINGS)}, or leave out the row.")
    return name


def _assumption_in_title(table: Table) -> str:
    """For figures that neither a row nor a header names. The title or the file's name must start with the name."""
    for text in (*table.title, table.sheet, table.path.stem):
        words = TITLE_START.sub("", meanings.words(text)).split()
        starts = (" ".join(words[:length]) for length in range(min(len(words), 4), 0, -1))
        # One word, as in "Migration scenarios", says too little.
        if name := next((name for start in starts if (name := _assumption_named(start)) and _is_whole(start)), None):
            table.note(f"Its figures are taken for {name}, as {text[:60]!r} says.")
            return name
    example = "set: {assumption: net_migration}"
    raise table.error(f"does not say what its figures are. Name that in a column, or in a description: `{example}`.")


def _is_whole(name: str) -> bool:
    return len(name.split()) > 1 or name == "tfr"


def _labels_of_values(rows: Table) -> pd.Series:
    """Each row's own name for its assumption, and the header over its value if that states a unit."""
    names, headers = rows.rows.assumption.astype(str), rows.headers_of("value")
    states_unit = headers.map(lambda header: read_unit(header).rest != header)
    return names.mask(states_unit, names + ", " + headers)


def _rows_by_assumption(table: Table) -> dict[str, Table]:
    """For each assumption, the rows that give it: in a column of its name, beside the `label` that states its unit."""
    own_columns = [name for name in SPELLINGS if name in table]
    if "value" in table and own_columns:
        raise table.error(f"has both a column of values and one of {own_columns[0]}. Keep one.")
    if "value" not in table and not own_columns:
        raise table.error(f"assumes nothing. Add a column of {', '.join(SPELLINGS)}.")
    found = {}
    if "value" in table:
        table = own_rows.filled(table, "value")
        table = table if "assumption" in table else table.with_column("assumption", _assumption_in_title(table))
        names = table.convert("assumption", _assumption)
        for name in names.unique():
            rows = table.where(names == name)
            found[name] = rows.with_column(name, rows.rows.value).with_column("label", _labels_of_values(rows))
    for name in own_columns:
        rows = own_rows.filled(table, name)
        found[name] = rows.with_column("label", rows.headers_of(name))
    return {name: _with_unit_in_label(rows) for name, rows in found.items() if len(rows.rows)}


def _unit_cell(text: str) -> str:
    if column_key(_without_unit(text)) not in ("", "of", "migrants"):
        raise ValueError("is not understood. Write people, thousands, years, or children per woman.")
    return text


def _with_unit_in_label(rows: Table) -> Table:
    if "unit" not in rows:
        return rows
    cells = rows.convert("unit", _unit_cell)
    label = rows.rows.label.astype(str)
    return rows.with_column("label", label.where(cells == "", label + " (" + cells + ")"))


def _span(value: str) -> tuple[int, int]:
    if not (span := SPAN.fullmatch(value)) or span[1] > (span[2] or span[1]):
        raise ValueError("names no span of years. Write it as average 2011-2019.")
    return int(span[1]), int(span[2] or span[1])


def _vital_rate(rows: Table, name: str) -> pd.DataFrame:
    possible = RATES[name]
    remedy = f"Give {possible.unit}, such as {possible.example}."
    for label in rows.distinct("label"):
        if (unit := read_unit(label)).per or unit.unknown:
            raise rows.error(f"{label!r} has a unit that is not supported. {remedy}")
    values = rows.numbers(name, counts=False)
    if (is_wrong := ~values.between(possible.lowest, possible.highest)).any():
        raise rows.error(f"{name} {values[is_wrong.idxmax()]:g} is not possible. {remedy}", is_wrong.idxmax())
    return pd.DataFrame({"value": values, "unit": possible.unit})


def _migration(rows: Table, name: str, scale: float) -> pd.DataFrame:
    """In people a year, or as the span of years whose average it is."""
    is_average = rows.matches(name, AVERAGE)
    spans, numbers = rows.where(is_average).convert(name, _span), rows.where(~is_average).in_unit(scale)
    if (is_rate := numbers.matches(name, re.compile(r".*(%|\u2030|per ).*"))).any():
        cause = f"{name} {rows.rows[name][is_rate.idxmax()]!r} is not a number of people, and a rate is not supported."
        raise rows.error(f"{cause} {units.GIVE_PEOPLE_A_YEAR}.", is_rate.idxmax())
    values = numbers.numbers(name, signed=True) if len(numbers.rows) else pd.Series(dtype=float)
    if (is_fraction := values % 1 != 0).any() and values.abs().max() < FEW_PEOPLE and not rows.description["unit"]:
        line = is_fraction.idxmax()
        text = f"{name} {values[line]:g} on {rows.line(line)} is taken for people a year, and not a rate or thousands."
        rows.note(f"{text} To confirm that, write `unit: people` in a description.", severity="warning")
    unit = next(word for word, size in UNITS.items() if size == scale)
    columns = {"value": values, "first_year": spans.map(min), "last_year": spans.map(max)}
    figures = pd.DataFrame(columns, rows.rows.index).astype(float)
    return figures.assign(unit="people a year" if scale == 1 else f"{unit} of people a year")


def _refuse_parts_that_differ(table: Table, figures: pd.DataFrame, scale: float) -> None:
    keys = ["scenario", "area", "year"]
    values = figures.pivot(index=keys, columns="measure", values="value").reindex(columns=MIGRATION)
    parts = values.domestic_migration + values.international_migration
    for key in values.index[(parts - values.net_migration).abs() > max(ROUNDING, ROUNDING * scale / 10)][:1]:
        line = figures.index[(figures[keys] == key).all(axis=1) & (figures.measure == "net_migration")][0]
        cause = f"net_migration is {values.net_migration[key]:,.0f}, but its parts sum to {parts[key]:,.0f}."
        raise table.error(f"{cause} Correct one, or leave it empty.", line)


def _warn_of_units_in_notes(table: Table) -> None:
    for note in table.distinct("notes") if "notes" in table and not table.description["unit"] else ():
        unit = read_unit(note)
        says_unit = (unit.scale and table.unit == 1) or unit.per or (unit.other_period and "total" in note.lower())
        if says_unit and not units.OF_VITAL_RATES.search(meanings.words(note)):
            text = f"The note {note[:60]!r} is not read as a unit, so migration is taken for people a year."
            table.note(f"{text} State the unit in the header, or in a description.", severity="warning")
            return


def _lines(table: Table) -> pd.DataFrame:
    """What each line says apart from its figures."""
    has_places = any(table.distinct(column) != [""] for column in ("state", "county") if column in table)
    return pd.DataFrame(
        {
            "place": own_rows.lines(table),
            "scenario": scenario_names(table),
            "year": table.convert("year", labels.year),
            "area": own_rows.areas(table),
            "is_for_nation": own_rows.names_the_nation(table) if has_places else coverage.is_titled_as_national(table),
            "notes": table.text("notes"),
        },
        table.rows.index,
    )


def read_assumptions(table: Table) -> pd.DataFrame:
    """A row for each figure. A line with none still names its scenario, in which all is steady."""
    given = _rows_by_assumption(table)
    in_numbers = [rows.where(~rows.matches(name, AVERAGE)) for name, rows in given.items() if name in MIGRATION]
    table = units.yearly_people(table, [label for rows in in_numbers for label in rows.distinct("label")])
    if in_numbers:
        table.used.add(ANY_COUNTS)
        _warn_of_units_in_notes(table)
    coverage.warn_of_some_people(table, re.compile("migra|life expectancy"))

    lines = _lines(table)
    figures = [
        (_vital_rate(rows, name) if name in RATES else _migration(rows, name, table.unit)).assign(measure=name)
        for name, rows in given.items()
    ]
    columns = ["value", "first_year", "last_year", "unit", "measure"]
    rows = lines.join(pd.concat(figures) if figures else pd.DataFrame(columns=["measure"]))
    rows = rows.reindex(columns=[*lines, *columns])
    if table.stacked:  # there an empty cell is no line of its own
        rows = rows[rows.measure.notna() | ~rows.scenario.isin(rows.scenario[rows.measure.notna()])]

    totals = place_totals.lines_of_summed_assumptions(table, rows, MIGRATION)
    table.drop(table.rows.index.to_series().isin(totals), "they are totals of other rows")
    rows = rows.drop(totals)
    for _, one_assumption in rows.groupby("measure"):
        table.refuse_duplicates(one_assumption[["scenario", "area", "year"]])
    _refuse_parts_that_differ(table, rows[rows.measure.notna()], table.unit)
    return rows


LAYOUTS = (
    Layout(
        "assumptions", "assumptions", "scenario year", read_assumptions, COLUMNS, "assumptions", is_plain=True,
        kind="assumptions", optional=" ".join(list(COLUMNS)[2:]), others=only_remarks(COLUMNS, UNSUPPORTED),
        wide="scenario year state county assumption", values=("value",), in_name="scenario",
        without_unit=_without_unit, widen=partial(wide_figures.for_assumptions, assumption_named=_assumption_named),
        needs=f"Assumptions have a year, and any of {', '.join(SPELLINGS)}.",
    ),
)  # fmt: skip
