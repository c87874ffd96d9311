"""Words what `countycast compare` prints: the places that changed most, why they did, and the assumptions that differ.

The terminal has room for one method, scenario and year, the *headline*. The files have all the others.
"""

from collections.abc import Iterable

from countycast import wording
from countycast.query.arguments import scenario_name
from countycast.query.comparison.parts import warn_of_poor_figures
from countycast.query.comparison.scope import LEVEL_ORDER, LEVELS, Scope
from countycast.query.filters import among
from countycast.query.source import Row

PLACES_PER_RANKING = 5
FEW_ROWS = 10  # so few are all shown
MOST_ASSUMPTIONS_SHOWN = 12  # besides the projected rates
MOST_NAMED = 5  # files or scenarios, on one line
WIDEST_NAME = 44  # a longer name of a place is cut, so that a row for all ages fits in 120 characters
FIGURE_WIDTH = 13  # in characters, with the space before the figure
NARROW_WIDTHS = {"ages": 7, "change": 9}  # of the other columns
NOT_SET = "(not set)"

# The words for each assumption whose name does not read well as it is.
ASSUMPTION_LABELS = {
    "county_shares": "counties' shares of migration",
    "net_migration_rate": "net migration",
    "population": "controlled population",
}
DECIMALS_OF_UNIT = {"children per woman": 2, "years at birth": 1, "people a year per 1,000": 1}  # people have none
EXTRA_DECIMALS = 2


def _largest_changes(scope: Scope, differences: str) -> list[Row]:
    """Returns the rows of the headline that changed most.

    The headline is the last year of the best method and its default scenario, unless only other runs changed.
    Of those, a what-if comes last, since it also changes whenever its base does.
    Unless the rows are few, a row must lead one of three rankings: places larger than a county by people, with the
    nation first; counties by people; and counties by percent. A county must also have changed.
    """
    return scope.new.source.rows(f"""
        with with_changes as (
            select
                *,
                100 * difference / nullif(old, 0) as percent,
                abs(revision) + abs(surprise) + abs(outlook) > 0 as has_changed,
                bool_or(has_changed) over (partition by method, scenario, year) as has_run_changed
            from ({differences})
        ),

        headline as (
            from with_changes
            inner join (select method, rank from marts.methods) using (method)
            inner join (select method, scenario, is_default, kind from marts.scenarios) using (method, scenario)
            qualify rank() over (
                order by year desc, not has_run_changed, rank, not is_default, kind = 'what_if', scenario
            ) = 1
        )

        from headline
        qualify count(*) over () <= {FEW_ROWS} or (
            {PLACES_PER_RANKING} >= least(
                row_number() over (
                    partition by level = 'county' order by level != 'nation', abs(difference) desc, area
                ),
                if(level = 'county', row_number() over (partition by level order by abs(percent) desc, area), null)
            )
            and (has_changed or not has_run_changed or level != 'county')
        )
        order by level != 'nation', level = 'county', abs(difference) desc, {LEVEL_ORDER}, area
    """)


def _table(names: list[str], columns: dict[str, list[str]]) -> list[str]:
    """Lays out a header, and a line for each name with its cell of each column."""
    name_width = max(map(len, names))
    lines = [f"  {name.ljust(name_width)}" for name in ["", *names]]
    for title, cells in columns.items():
        width = max(NARROW_WIDTHS.get(title, FIGURE_WIDTH), *(len(text) + 2 for text in [title, *cells]))
        lines = [line + text.rjust(width) for line, text in zip(lines, [title, *cells], strict=True)]
    return [line.rstrip() for line in lines]


def _place_names(rows: list[Row]) -> list[str]:
    return [row["area_name"][:WIDEST_NAME] for row in rows]


def _counts(rows: list[Row], column: str) -> list[str]:
    return [f"{round(row[column]):,}" for row in rows]


def _changes(rows: list[Row], column: str) -> list[str]:
    return [f"{round(row[column]):+,}" for row in rows]


def _percents(rows: list[Row], column: str, base: str) -> list[str]:
    return [f"{100 * row[column] / row[base]:+z.1f}%" if row[base] else "" for row in rows]


def _side_titles(scope: Scope, headline: Row) -> tuple[str, str]:
    """Returns the titles of the old and the new column, which name the scenarios if those are all that differs."""
    if scope.is_one_warehouse:
        return f"old: {scenario_name(headline['against'])}", f"new: {scenario_name(headline['scenario'])}"
    return "old", "new"


def _people(scope: Scope, rows: list[Row]) -> list[str]:
    """Returns the table of the largest changes in population, and what its parts mean."""
    headline = rows[0]
    scenario = scenario_name(headline["scenario"])
    if headline["against"] != headline["scenario"]:
        scenario += f" against {scenario_name(headline['against'])}"
    old_title, new_title = _side_titles(scope, headline)
    parts = ["difference"] if scope.is_one_warehouse else ["revision", "surprise", "outlook"]
    columns = {"ages": [row["age_group"] for row in rows]} if scope.bands else {}
    columns |= {old_title: _counts(rows, "old"), new_title: _counts(rows, "new")}
    columns |= {part: _changes(rows, part) for part in parts} | {"change": _percents(rows, "difference", "old")}
    lines = [
        f"The largest changes for {headline['year']}, in people and in percent ({headline['method']}, {scenario}):",
        *_table(_place_names(rows), columns),
    ]
    if scope.is_one_warehouse:
        return lines

    old_launch, new_launch = scope.old.launch_year, scope.new.launch_year
    if old_launch == new_launch:
        surprise = f"Surprise is zero, because both projections start from {new_launch}."
    else:
        surprise = f"Surprise is the growth from {old_launch} to {new_launch}, minus the old projection of that growth."
    return [
        *lines,
        "Three parts add up to the change from old to new:",
        f"  Revision is the change to the population estimate for {old_launch}.",
        f"  {surprise}",
        f"  Outlook is the change in the growth that is projected after {new_launch}.",
    ]


def _why_no_causes(scope: Scope, methods: Iterable[str]) -> list[str]:
    """Returns the line that says why these methods' changes are not split into births, deaths and migration."""
    with_ages = {method for method, _ in scope.new.source.detailed_runs}
    totals_only = sorted(set(methods) - with_ages)
    start = "The change is not split into births, deaths and migration"
    lacking = [side.name for side in (scope.old, scope.new) if not side.has_components]
    if lacking:
        which = "this warehouse" if scope.is_one_warehouse else f"the {lacking[0]} warehouse"
        return [f"{start}, because {which} has none. Rebuild it."]
    if totals_only:
        reason = f"which {wording.agreeing(len(totals_only), 'has', 'have')} none by county"
        return [f"{start} for {wording.in_words(totals_only)}, {reason}."]
    return []


def _more_or_fewer(change: float, noun: str) -> str:
    """Words a change in a count, as in "1,200 fewer births"."""
    people = round(change)
    if not people:
        return f"as many {noun}s"
    return f"{abs(people):,} {'more' if people > 0 else 'fewer'} {wording.agreeing(abs(people), noun)}"


def _causes(scope: Scope, rows: list[Row]) -> list[str]:
    """Returns the table of what births, deaths and migration add to the change, with its first row in words."""
    first = rows[0]
    if first["births"] is None or first["year"] == scope.new.launch_year:
        return []
    whole = "difference" if scope.is_one_warehouse else "outlook"
    columns = {column: _changes(rows, column) for column in (whole, "births", "deaths", "migration")}
    events = [
        _more_or_fewer(first["births"], "birth"),
        _more_or_fewer(-first["deaths"], "death"),
        _more_or_fewer(first["migration"], "net migrant"),
    ]
    return [
        f"What births, deaths and migration add to the {whole}, from {scope.new.launch_year} to {first['year']}:",
        *_table(_place_names(rows), columns),
        f"In the first row, the new projection has {wording.in_words(events)}.",
        "Fewer deaths add people, so they have a plus sign. Migrants' own children and deaths are births and deaths.",
    ]


def _households(scope: Scope, rows: list[Row]) -> list[str]:
    """Returns the table of the same places' households, or a line on a side that has none."""
    counted = [row for row in rows if row["households_difference"] is not None]
    if not counted:
        sides = [side for side in ("old", "new") if rows[0][f"{side}_households"] is not None]
        return [f"Households are not compared, because only the {side} projection has them." for side in sides]
    old_title, new_title = _side_titles(scope, rows[0])
    columns = {
        old_title: _counts(counted, "old_households"),
        new_title: _counts(counted, "new_households"),
        "difference": _changes(counted, "households_difference"),
        "change": _percents(counted, "households_difference", "old_households"),
    }
    return [f"Households in {rows[0]['year']}:", *_table(_place_names(counted), columns)]


def _same_as(row: Row, *columns: str) -> str:
    """Returns the SQL condition that these columns have the row's values."""
    return " and ".join(among(column, [row[column]]) for column in columns)


def _assumption_in_words(row: Row) -> str:
    """Names an assumption, as in "Utah: life expectancy by 2040 (years at birth)"."""
    words = ASSUMPTION_LABELS.get(row["assumption"], row["assumption"].replace("_", " "))
    if row["sex"] in ("Female", "Male"):
        words = f"{row['sex'].lower()} {words}"
    if row["kind"] == "projected":
        return f"{words} ({row['unit']})"
    if row["kind"] == "starting_value":
        words = f"starting value of {words} ({row['unit']})"
    if row["year"]:
        words += f" {'by' if row['kind'] == 'target' else 'in'} {row['year']}"
    if row["kind"] == "target" and row["unit"]:
        words += f" ({row['unit']})"
    return f"{row['area_name']}: {words}" if row["area_name"] else words


def _assumed_value(row: Row, side: str) -> str:
    """Formats the old or the new value. A stated figure gets more decimals if its two values would look the same."""
    if row[side] is None:
        return row[f"{side}_text"] or NOT_SET
    decimals = DECIMALS_OF_UNIT.get(row["unit"], 0)
    is_stated_twice = row["kind"] != "projected" and None not in (row["old"], row["new"])
    if is_stated_twice and round(row["old"], decimals) == round(row["new"], decimals):
        decimals += EXTRA_DECIMALS
    return f"{row[side]:z,.{decimals}f}"


def _table_of_assumptions(scope: Scope, headline: Row, rows: list[Row]) -> list[str]:
    old_title, new_title = _side_titles(scope, headline)
    columns = {
        old_title: [_assumed_value(row, "old") for row in rows],
        new_title: [_assumed_value(row, "new") for row in rows],
    }
    return _table([_assumption_in_words(row) for row in rows], columns)


def _stated_assumptions(scope: Scope, headline: Row, assumptions: str) -> list[str]:
    """Returns the table of the headline's targets, controls and what-ifs that differ, as far as there is room.

    Of a county's control totals, it shows only the last. Of a what-if's people, it shows the largest numbers first.
    """
    rows = scope.new.source.rows(f"""
        from ({assumptions}) where {_same_as(headline, "method", "scenario")} and kind != 'projected'
    """)
    if not rows:
        return ["No target, control total or what-if is known to differ for these places."]
    targets = [row for row in rows if row["kind"] in ("target", "starting_value")]
    last_controls = {row["area"]: row for row in rows if row["kind"] == "control"}  # the years are in order
    what_ifs = [row for row in rows if row["kind"] == "what_if"]
    what_ifs.sort(key=lambda row: -abs((row["new"] or 0) - (row["old"] or 0)))
    shown = [*targets, *last_controls.values(), *what_ifs][:MOST_ASSUMPTIONS_SHOWN]

    lines = ["Assumptions that differ:", *_table_of_assumptions(scope, headline, shown)]
    if len(rows) > len(shown):
        lines.append(f"  and {len(rows) - len(shown):,} more, which --out writes to a file")
    return lines


def _projected_rates(scope: Scope, rows: list[Row], assumptions: str) -> list[str]:
    """Returns the table of the fertility, life expectancy and migration of the widest place among the rows."""
    widest = min(rows, key=lambda row: LEVELS.index(row["level"]))
    rates = scope.new.source.rows(f"""
        from ({assumptions}) where {_same_as(widest, "method", "scenario", "level", "area")} and kind = 'projected'
    """)
    if not rates:
        return []
    title = f"The rates that result for {widest['area_name']}, in the period that includes {widest['year']}:"
    return [title, *_table_of_assumptions(scope, widest, rates)]


def _settings_and_files(scope: Scope, assumptions: str) -> list[str]:
    """Returns a line for each setting that differs, and up to three for the files changed, removed and added."""
    lines = []
    files: dict[str, list[str]] = {"changed": [], "removed": [], "added": []}
    for row in scope.new.source.rows(f"from ({assumptions}) where kind in ('setting', 'input_file')"):
        name, before, after = row["assumption"], row["old_text"], row["new_text"]
        if row["kind"] == "setting":
            lines.append(f"  {name} changed from {before or NOT_SET} to {after or NOT_SET}")
        else:
            files["changed" if before and after else "removed" if before else "added"].append(name)
    for what_happened, names in files.items():
        if names:
            listed = wording.first_few(names, MOST_NAMED, "file")
            lines.append(f"  {wording.counted(len(names), 'input file')} {what_happened}: {listed}")
    if not lines:
        return ["The two builds had the same settings and inputs."]
    return ["Settings and inputs that differ:", *lines]


def _other_scenarios(scope: Scope, headline: Row, differences: str) -> list[str]:
    """Returns a line that names the other scenarios in which these places changed, if there are any."""
    others = scope.new.source.values(f"""
        select distinct scenario from ({differences})
        where difference != 0 and not {_same_as(headline, "scenario")}
        order by scenario
    """)
    if not others:
        return []
    names = wording.first_few([repr(scenario_name(name)) for name in others], MOST_NAMED, "scenario")
    return [f"These places also differ under {names}. Choose one with --scenario."]


def summary(scope: Scope, differences: str, assumptions: str, is_written: bool) -> list[str]:
    """Returns the lines to print, given the queries for the differences and for the assumptions that differ.

    It also adds the warnings on those figures to the scope. If the rows are written to a file too, the warnings and the
    lines on empty cells cover every method and scenario, and not only the headline's.
    """
    rows = _largest_changes(scope, differences)
    headline = rows[0]
    printed_run = (headline["method"], headline["scenario"])
    runs_seen = [run for run in scope.runs if is_written or (run.method, run.new_scenario) == printed_run]
    warn_of_poor_figures(scope, runs_seen)

    sections = [_people(scope, rows)]
    if scope.bands:
        sections.append(["Births, deaths, migration and households are not kept by age. Leave out --ages to see them."])
    else:
        methods = {run.method for run in runs_seen}
        sections += [_causes(scope, rows) + _why_no_causes(scope, methods), _households(scope, rows)]
    sections += [_stated_assumptions(scope, headline, assumptions), _projected_rates(scope, rows, assumptions)]
    if not scope.is_one_warehouse:
        sections.append(_settings_and_files(scope, assumptions))
    sections.append(_other_scenarios(scope, headline, differences))
    return "\n\n".join("\n".join(section) for section in sections if section).split("\n")
