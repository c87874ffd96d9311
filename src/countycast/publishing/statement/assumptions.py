"""What each scenario assumes: its description, its stated targets, and the people whom a what-if brings or takes."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from countycast import wording
from countycast.printing.tables import Table, filled_table
from countycast.publishing.statement.figures import number
from countycast.publishing.statement.scope import Scope
from countycast.query.filters import among
from countycast.query.places import LEVELS
from countycast.query.source import Row, Source

MOST_ROWS = 40  # about a page; an office may state targets for every county
# The kinds of scenario that name counties, and what marts.scenario_counties calls those counties.
TREATMENTS = {"what_if": "adjusted", "county_control": "controlled"}
# Each kind of target in words, with the decimals to show.
TARGETS = {
    "total_fertility_rate": ("Total fertility rate", 2),
    "life_expectancy": ("Life expectancy at birth", 1),
    "net_migration": ("Net migration a year", 0),
    "net_migration_rate": ("Net migration a year per 1,000", 1),
    "domestic_migration": ("Net domestic migration a year", 0),
    "international_migration": ("Net international migration a year", 0),
}


@dataclass(frozen=True)
class Description:
    label: str
    description: str
    is_published: bool  # otherwise a published scenario starts from it


@dataclass(frozen=True)
class Listing:
    """A table that may have been cut short."""

    table: Table
    rows_left_out: int
    notes: Sequence[str] = ()


def _listing(header: list[str], rows: list[list[str]], notes: Sequence[str] = ()) -> Listing:
    return Listing(filled_table(header, rows[:MOST_ROWS]), max(len(rows) - MOST_ROWS, 0), notes)


def described(source: Source, scope: Scope) -> list[Description]:
    """Returns each scenario in words, followed by any unpublished one that one of them starts from."""
    treated = source.tuples(f"select scenario, treatment from marts.scenario_counties where {scope.in_counties}")
    knows_counties = "marts.scenario_counties" not in source.missing_columns

    def description(scenario: str) -> str:
        row, bases = scope.release.scenario_rows[scenario], scope.release.with_bases(scenario)[1:]
        sentences = [row["description"]]
        if bases:
            sentences.append(f"Everything else follows \u201c{scope.label(bases[0])}.\u201d")
        elif row["kind"] == "county_control":
            sentences.append("Any county without a total follows past trends.")
        treatment = TREATMENTS.get(row["kind"])
        if treatment and knows_counties and (scenario, treatment) not in treated:
            sentences.append("It names none of the counties that are published here.")
        if row["last_year"] < scope.last_year:
            sentences.append(f"It ends in {row['last_year']}.")
        return " ".join(sentences)

    return [
        Description(scope.label(scenario), description(scenario), scenario in scope.release.scenarios)
        for scenario in scope.release.scenarios_used
    ]


def _notes_on_county_shares(scope: Scope, targets: list[Row]) -> list[str]:
    """Says where, and in which scenarios, each county starts from its own average migration."""
    scenarios_of_rule = defaultdict(set)
    for row in targets:
        if row["county_shares"] not in (None, "trends"):
            scenarios_of_rule[row["area_name"], row["county_shares"]].add(row["scenario"])
    notes = []
    for (place, average), scenarios in scenarios_of_rule.items():
        labels = [
            f"\u201c{scope.label(scenario)}\u201d" for scenario in scope.release.scenarios_used if scenario in scenarios
        ]
        notes.append(
            f"Under {wording.in_words(labels)}, each county of {place} starts from its own migration ({average})."
        )
    return notes


def targets(source: Source, scope: Scope) -> Listing | None:
    """Returns the stated targets of every place that has a published county, the widest places first."""
    if "marts.assumptions" in source.missing_columns:
        return None
    rows = source.rows(f"""
        from marts.assumptions
        semi join (from marts.place_members() where {scope.in_counties}) using (level, area)
        where {among("scenario", scope.release.scenarios_used)}
    """)
    kinds, scenarios = list(TARGETS), scope.release.scenarios_used
    rows.sort(
        key=lambda row: (
            LEVELS.index(row["level"]), row["area_name"], kinds.index(row["assumption"]), row["sex"],
            scenarios.index(row["scenario"]), row["year"],
        )
    )  # fmt: skip

    def cells(row: Row) -> list[str]:
        name, decimals = TARGETS[row["assumption"]]
        return [
            name if row["sex"] == "All" else f"{name}, {row['sex'].lower()}",
            row["area_name"],
            scope.label(row["scenario"]),
            number(row["launch_value"], decimals),
            number(row["target"], decimals),
            str(row["year"]),
        ]

    header = ["Assumption", "Place", "Scenario", f"Starting value, {scope.release.launch_year}", "Target", "Reached by"]
    return _listing(header, [cells(row) for row in rows], _notes_on_county_shares(scope, rows)) if rows else None


def what_if_people(source: Source, scope: Scope) -> Listing | None:
    """Returns the people whom each what-if brings to each published county and takes from it, the most first."""
    rows = source.rows(f"""
        select
            scenario, area, min(year) as first_year, max(year) as last_year,
            sum(arriving) as arrivals, sum(leaving) as departures
        from marts.what_if_people
        where level = 'county' and {among("area", [county.code for county in scope.release.counties])}
            and {among("scenario", scope.release.scenarios_used)}
            and year <= {scope.last_year} and arriving + leaving >= 0.5
        group by scenario, area
        order by arrivals + departures desc, scenario, area
    """)
    rows.sort(key=lambda row: scope.release.scenarios_used.index(row["scenario"]))
    names = {county.code: county.label for county in scope.release.counties}
    cells = [
        [
            scope.label(row["scenario"]),
            names[row["area"]],
            " to ".join(map(str, dict.fromkeys([row["first_year"], row["last_year"]]))),
            number(row["arrivals"]),
            number(row["departures"]),
        ]
        for row in rows
    ]
    return _listing(["What-if", "County", "When", "People who arrive", "People who leave"], cells) if cells else None
