"""Tables of assumptions: what fertility, life expectancy and migration are to reach, where and by when.

A table has a column for each assumption, or names the assumption in each row, beside a `value`. A wide table
becomes the second kind when it is stacked.
"""

import re
from dataclasses import dataclass, replace
from functools import partial

import pandas as pd

from countycast.inputs.columns import coverage, meanings, migration_units, units, wide_figures
from countycast.inputs.columns.layout import MIGRATION, Layout
from countycast.inputs.columns.unsupported import only_remarks
from countycast.inputs.counting import own_rows, place_totals, plain
from countycast.inputs.formats.plain_controls import scenario_names
from countycast.inputs.tables.table import LabelError, Synonyms, Table, column_key
from countycast.inputs.tables.unit_words import read_unit
from countycast.inputs.values import labels
from countycast.wording import in_words, same_problem


@dataclass(frozen=True)
class Possible:
    lowest: float
    highest: float
    unit: str
    example: float
    meaning: str  # what a message asks the user to give


RATES = {
    "total_fertility_rate": Possible(0, 6, "children per woman", 1.6, "children per woman"),
    "life_expectancy": Possible(50, 110, "years at birth", 82, "life expectancy at birth in years"),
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
ANY_ASSUMPTION = in_words(list(SPELLINGS), "or")  # for messages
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
    r"\d{4}( ?- ?| to )\d{2,4}": "each figure must be for one year. Use the year when it is reached as the header",
    r"mig\w* rate|rate of .*mig|\bnmr\b": (
        "migration cannot be a rate. Give the number of people a year, in a net_migration column"
    ),
    r"\b(in|out) ?migra|(?<!net )\b(imm|em)igra": (
        "only net migration can be assumed, and not in-migrants or out-migrants separately"
    ),
    r"\b(births?|deaths?|mortality|natural)\b": "births and deaths are calculated from fertility and life expectancy",
    r"\b(gain|change|increase|growth)\b": "an assumption gives the level to reach, and not the amount of change",
    rf"^(total )?{meanings.PEOPLE.pattern}": (
        "the population is calculated from the assumptions. Population totals belong in the folder controls/"
    ),
    r"^base": "a scenario of assumptions cannot start from another scenario",
    r"\b(area|region|district|zone|metro|city|town)s?\b": (
        "assumptions can only be given for states or counties. Give a row for each state or county"
    ),
}
# Words that only say what unit an assumption has anyway.
OWN_UNIT = re.compile(
    r"(?i)(?<![a-z])((of |in )?(people|persons)|(in )?years|((live )?births|children)[ _](per|a)[ _]woman"
    r"|per[ _]woman|number( of)?|both[ _]sexes)(?![a-z])"
)
TITLE_START = re.compile(r"^(table [\w.-]+ )?((projected|assumed|annual|average|future) )*")
MOST_WORDS_OF_A_NAME = 4  # life expectancy at birth
AVERAGE = re.compile(r"(?i)(?:average|avg|mean)\b.*")
SPAN = re.compile(r"(?i)[a-z]+\.?(?: of)? ([0-9]{4})(?: ?(?:[-\u2013]|to) ?([0-9]{4}))?")
ROUNDING = 1.5  # of the last digit, in a sum of two
FEW_PEOPLE = 100  # a fraction among figures that are all below this is more likely a rate, or thousands


def _without_unit(text: str) -> str:
    unit = read_unit(text)
    return OWN_UNIT.sub("", re.sub(r"(?i)\bwomen\b", "", unit.rest) if unit.per else unit.rest)


def _assumption_named(text: str) -> str | None:
    key = column_key(_without_unit(text))
    return next((name for name, others in SPELLINGS.items() if key in (column_key(name), *others)), None)


def _assumption(label: str) -> str:
    if not (name := _assumption_named(label)):
        raise LabelError(f"is not supported. Write {ANY_ASSUMPTION}, or remove the row.")
    return name


def _assumption_in_title(table: Table) -> str:
    """For figures that neither a row nor a header names. The title or the file's name must start with the name."""
    for text in (*table.title, table.sheet, table.path.stem):
        words = TITLE_START.sub("", meanings.words(text)).split()
        # One word must stand alone: "Migration scenarios" may well be a table of people.
        lengths = range(min(len(words), MOST_WORDS_OF_A_NAME), 0 if len(words) == 1 or "tfr" in words[:1] else 1, -1)
        if name := next(filter(None, (_assumption_named(" ".join(words[:length])) for length in lengths)), None):
            table.note(f"The table's figures are read as {name}, because its title or name says {text[:60]!r}.")
            return name
    raise table.error(
        "the table does not say what its figures are. Write `set: {assumption: NAME}` in a description file, "
        f"where NAME is {ANY_ASSUMPTION}."
    )


def _labels_of_values(rows: Table) -> pd.Series:
    """Each row's own name for its assumption, and the header over its value if that states a unit."""
    names, headers = rows.rows.assumption.astype(str), rows.headers_of("value")
    states_unit = headers.map(lambda header: read_unit(header).rest != header)
    return names.mask(states_unit, names + ", " + headers)


def _rows_by_assumption(table: Table) -> dict[str, Table]:
    """For each assumption, the rows that give it: in a column of its name, beside the `label` that states its unit."""
    own_columns = [name for name in SPELLINGS if name in table]
    if "value" in table and own_columns:
        raise table.error(
            f"the table has both a value column and a {own_columns[0]} column. Either give each assumption its own "
            "column, or name the assumption in each row and put all the figures in the value column."
        )
    if "value" not in table and not own_columns:
        raise table.error(f"the table has no assumptions. Add a column named {ANY_ASSUMPTION}.")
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
        raise ValueError(
            "is not a unit that an assumption can have. Write people, thousands, years, or children per woman."
        )
    return text


def _with_unit_in_label(rows: Table) -> Table:
    if "unit" not in rows:
        return rows
    cells = rows.convert("unit", _unit_cell)
    label = rows.rows.label.astype(str)
    return rows.with_column("label", label.where(cells == "", label + " (" + cells + ")"))


def _span(value: str) -> tuple[int, int]:
    if not (span := SPAN.fullmatch(value)) or span[1] > (span[2] or span[1]):
        raise ValueError(
            "does not give a valid span of years. Write the earlier year first, as in 'average 2011-2019'."
        )
    return int(span[1]), int(span[2] or span[1])


def _vital_rate(rows: Table, name: str) -> pd.DataFrame:
    possible = RATES[name]
    remedy = f"Give {possible.meaning}, such as {possible.example}."
    for label in rows.distinct("label"):
        if (unit := read_unit(label)).per or unit.unknown:
            raise rows.error(f"{label!r} has a unit that is not supported. {remedy}")
    values = rows.numbers(name, counts=False)
    if (is_wrong := ~values.between(possible.lowest, possible.highest)).any():
        line = (values - values.clip(possible.lowest, possible.highest)).abs().idxmax()
        raise rows.error(
            f"{name} {values[line]:g} is outside the possible range of {possible.lowest:g} to {possible.highest:g}. "
            f"{remedy}{same_problem(is_wrong.sum(), 'figure')}",
            line,
        )
    return pd.DataFrame({"value": values, "unit": possible.unit})


def _migration(rows: Table, name: str) -> pd.DataFrame:
    """In people a year, or as the span of years whose average it is."""
    is_average = rows.matches(name, AVERAGE)
    spans, numbers = rows.where(is_average).convert(name, _span), rows.where(~is_average)
    if (is_rate := numbers.matches(name, re.compile(r".*(%|\u2030|per ).*"))).any():
        raise rows.error(
            f"{name} {rows.rows[name][is_rate.idxmax()]!r} is not a number of people, and migration cannot be given as "
            f"a rate. Give the number of people a year.{same_problem(is_rate.sum(), 'figure')}",
            is_rate.idxmax(),
        )
    values = numbers.numbers(name, signed=True) if len(numbers.rows) else pd.Series(dtype=float)
    if (is_fraction := values % 1 != 0).any() and values.abs().max() < FEW_PEOPLE and not rows.description["unit"]:
        line = is_fraction.idxmax()
        rows.note(
            f"{name} {values[line]:g} on {rows.line(line)} is read as people a year, although so small a figure with "
            "a fraction may be a rate or in thousands. If it is, give the number of people a year instead. To confirm "
            "that the figures are people, write `unit: people` in a description file.",
            severity="warning",
        )
    columns = {"value": values, "first_year": spans.map(min), "last_year": spans.map(max)}
    figures = pd.DataFrame(columns, rows.rows.index).astype(float)
    return figures.assign(unit="people a year" if rows.unit == 1 else f"{rows.scale} of people a year")


def _refuse_parts_that_differ(table: Table, figures: pd.DataFrame) -> None:
    keys = ["scenario", "area", "year"]
    values = figures.pivot(index=keys, columns="assumption", values="value").reindex(columns=MIGRATION)
    parts = values.domestic_migration + values.international_migration
    gaps = (parts - values.net_migration).abs()
    if (is_wrong := gaps > ROUNDING * place_totals.last_digit(table)).any():
        key = gaps.idxmax()
        line = figures.index[(figures[keys] == key).all(axis=1) & (figures.assumption == "net_migration")][0]
        raise table.error(
            f"net_migration is {values.net_migration[key]:,.0f}, but domestic_migration and international_migration "
            f"add up to {parts[key]:,.0f}. Correct one of the three figures, or leave one empty."
            + same_problem(is_wrong.sum(), "net_migration figure"),
            line,
        )


def _lines(table: Table) -> pd.DataFrame:
    """What each line says apart from its figures."""
    lines = pd.DataFrame(
        {
            "source_line": own_rows.lines(table),
            "scenario": scenario_names(table),
            "year": table.convert("year", labels.year),
            "area": own_rows.areas(table),
            "notes": table.text("notes"),
        },
        table.rows.index,
    )
    if coverage.names_no_place(table):
        return lines.assign(is_for_nation=coverage.is_titled_as_national(table))
    return lines.assign(is_for_nation=own_rows.names_the_nation(table, lines.area))


def _in_scale_of_migration(table: Table, given: dict[str, Table]) -> Table:
    in_numbers = [rows.where(~rows.matches(name, AVERAGE)) for name, rows in given.items() if name in MIGRATION]
    labels_of_numbers = [label for rows in in_numbers for label in rows.distinct("label")]
    table = units.with_scale(table, migration_units.scale_of_migration(table, labels_of_numbers))
    if labels_of_numbers:
        migration_units.warn_of_units_in_notes(table)
    return table


def _figures(table: Table, given: dict[str, Table]) -> pd.DataFrame:
    """By line, a row for each figure."""
    figures = [
        (_vital_rate(rows, name) if name in RATES else _migration(replace(rows, unit=table.unit), name))
        .assign(assumption=name)
        for name, rows in given.items()
    ]  # fmt: skip
    columns = ["value", "first_year", "last_year", "unit", "assumption"]
    return (pd.concat(figures) if figures else pd.DataFrame(columns=["assumption"])).reindex(columns=columns)


def _note_scenarios_without_figures(table: Table, figures: pd.DataFrame) -> None:
    """Such a scenario is allowed, but a user who forgot to fill in its row would take it for their own."""
    figure_counts = figures.groupby("scenario").assumption.count()
    for scenario in figure_counts.index[figure_counts == 0]:
        table.note(
            f"The table gives no figure for the scenario {scenario!r}. Unless another file does, that scenario has "
            "steady fertility and migration, and the usual decrease in death rates."
        )


def read_assumptions(table: Table) -> pd.DataFrame:
    """A row for each figure. A line with none still names its scenario, in which all is steady."""
    given = _rows_by_assumption(table)
    table = _in_scale_of_migration(table, given)
    figures = _lines(table).join(_figures(table, given))
    coverage.check_assumptions(table, figures)
    if table.stacked:  # there an empty cell is no line of its own
        figures = figures[
            figures.assumption.notna() | ~figures.scenario.isin(figures.scenario[figures.assumption.notna()])
        ]

    totals = place_totals.lines_of_summed_assumptions(table, figures, MIGRATION)
    table.drop(table.rows.index.to_series().isin(totals), "they are totals of other rows")  # for its note
    figures = figures.drop(totals)
    for _, one_assumption in figures.groupby("assumption"):
        table.refuse_duplicates(one_assumption[["scenario", "area", "year"]])
    _refuse_parts_that_differ(table, figures[figures.assumption.notna()])
    _note_scenarios_without_figures(table, figures)
    return figures


LAYOUTS = (
    Layout(
        name="assumptions",
        folders="assumptions",
        gives="assumptions",
        kind="assumptions",
        is_plain=True,
        read=read_assumptions,
        columns="scenario year",
        optional=" ".join(["state county assumption value unit notes", *SPELLINGS]),
        synonyms=COLUMNS,
        without_unit=_without_unit,
        in_name="scenario",
        others=only_remarks(COLUMNS, UNSUPPORTED),
        wide="scenario year state county assumption",
        values=("value",),
        widen=partial(wide_figures.for_assumptions, assumption_named=_assumption_named),
        needs=f"A table of assumptions needs a year column, and at least one of {ANY_ASSUMPTION}.",
    ),
)
