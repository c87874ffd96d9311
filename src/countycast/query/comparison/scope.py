"""Settles what a comparison covers: the places, methods, scenarios and years that its old and new sides share.

Start at `scope_of`, at the end of the file.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import pyarrow as pa

from countycast import wording
from countycast.errors import ArgumentError, BadValueError
from countycast.query import arguments
from countycast.query.arguments import Band, scenario_name, scenarios_in_words
from countycast.query.filters import PLACE_COLUMNS, Filters, as_spelled, choose
from countycast.query.places import COUNTY_DIGITS, LEVELS, STATE_DIGITS, Place, state_code
from countycast.query.source import Source

TABLE = "county_projections"
DEFAULT_YEAR = 2050  # a common horizon for long-range plans
MOST_PLACES_NAMED = 12  # in one warning
LEVEL_ORDER = f"list_position({LEVELS}, level)"  # SQL that sorts places, the widest first
# Sums of the same figures in another order differ by less than this. A smaller difference is no difference.
ROUNDING_ERROR = 1e-6


@dataclass(frozen=True)
class SharedRun:
    """A method that both sides have, with the old scenario and the new scenario that is compared with it."""

    method: str
    old_scenario: str
    new_scenario: str
    last_year: int  # the last that both sides reach


@dataclass(frozen=True)
class Side:
    """The old or the new projection."""

    name: str  # "old" or "new"
    source: Source
    places: list[Place]  # those compared, with the counties that they have on this side
    scenarios: dict[tuple[str, str], str]  # this side's scenario, by the method and new scenario of each shared run

    @property
    def launch_year(self) -> int:
        return int(self.source.info["launch_year"])

    @property
    def runs(self) -> list[tuple[str, str]]:
        """The methods and scenarios to read from this side's warehouse."""
        return sorted({(method, scenario) for (method, _), scenario in self.scenarios.items()})

    @property
    def counties(self) -> list[str]:
        """The codes of all the counties in this side's places."""
        return sorted({code for place in self.places for code in place.counties})

    @property
    def has_components(self) -> bool:
        """Tells whether the warehouse has births, deaths and migration, which the first two releases lacked."""
        return "marts.county_components" in self.source.stored_columns

    def fetch(self, query: str, **tables: pa.Table) -> pa.Table:
        """Runs a query on this side's warehouse. Besides the marts and `tables`, the query may read two more tables.

        `members` has the level, area and county_fips of each county of each place compared.
        `compared_runs` has this side's method and scenario in each shared run, and the run's new_scenario.
        """
        members = [
            {"level": place.level, "area": place.code, "county_fips": code}
            for place in self.places
            for code in place.counties
        ]
        runs = [
            {"method": method, "scenario": scenario, "new_scenario": new_scenario}
            for (method, new_scenario), scenario in self.scenarios.items()
        ]
        tables |= {"members": pa.Table.from_pylist(members), "compared_runs": pa.Table.from_pylist(runs)}
        for name, table in tables.items():
            self.source.connection.register(name, table)
        with self.source.explaining_failures():
            return self.source.connection.sql(query).to_arrow_table()


@dataclass(frozen=True)
class Scope:
    """What is compared, with the warnings on what had to be left out. Each later step may add warnings."""

    old: Side
    new: Side
    runs: list[SharedRun]
    years: list[int]
    bands: list[Band] | None
    warnings: list[str]

    @property
    def is_one_warehouse(self) -> bool:
        return self.old.source is self.new.source

    def gather(self, query: str, **tables: pa.Table) -> str:
        """Runs a query on the new side's connection, and returns a query for its rows that runs there too.

        Besides `tables`, the query may read `run_pairs`: each shared run's method, new `scenario` and old_scenario.
        """
        pairs = [
            {"method": run.method, "scenario": run.new_scenario, "old_scenario": run.old_scenario} for run in self.runs
        ]
        for name, table in (tables | {"run_pairs": pa.Table.from_pylist(pairs)}).items():
            self.new.source.connection.register(name, table)
        return self.new.source.gathered([query])


def place_labels(places: list[Place]) -> pa.Table:
    """Returns the level, area and area_name of each place."""
    return pa.Table.from_pylist([{"level": each.level, "area": each.code, "area_name": each.label} for each in places])


def _list_of_places(places: list[Place]) -> str:
    """Names the first few places for a warning, and counts the rest."""
    names = [f"{place.label} ({place.code})" if place.level == "county" else place.label for place in places]
    listed = "; ".join(names[:MOST_PLACES_NAMED])
    if len(names) > MOST_PLACES_NAMED:
        listed += f"; and {wording.counted(len(names) - MOST_PLACES_NAMED, 'other place')}"
    return listed


def _has_same_borders(old_place: Place, new_place: Place) -> bool:
    """Tells whether a place covers the same land in both warehouses."""
    if old_place.level == "nation":
        return set(map(state_code, old_place.counties)) == set(map(state_code, new_place.counties))
    if old_place.level == "area":
        return old_place.counties == new_place.counties
    return True  # a state keeps its borders when its counties change theirs


def _shared_places(old: Source, new: Source, filters: Filters, warnings: list[str]) -> list[tuple[Place, Place]]:
    """Returns the old and the new version of each place that both warehouses have, and warns of the other places.

    A filter keeps the places that lie wholly within what it names, so a state brings its counties.
    """
    place_filters = {level: filters[level] for level in PLACE_COLUMNS if level in filters}
    chosen_values = choose(new, "counties", place_filters).values
    # A state is matched by its own digits, so that a county which only the old warehouse has is not passed over.
    digits = COUNTY_DIGITS if "county" in filters or "area" in filters else STATE_DIGITS
    chosen_prefixes = {code[:digits] for code in chosen_values.get("county_fips", [])}
    chosen_levels = ["county"] if "county" in filters else list(PLACE_COLUMNS)

    def is_wanted(place: Place) -> bool:
        if not chosen_values:
            return True
        return place.level in chosen_levels and all(code[:digits] in chosen_prefixes for code in place.counties)

    old_places = {(place.level, place.code): place for place in old.places if is_wanted(place)}
    new_places = {(place.level, place.code): place for place in new.places if is_wanted(place)}
    for side, places, other_places in (("old", old_places, new_places), ("new", new_places, old_places)):
        unmatched = [place for key, place in places.items() if key not in other_places]
        if unmatched:
            warnings.append(
                f"Only the {side} warehouse has {_list_of_places(unmatched)}. "
                f"{wording.agreeing(len(unmatched), 'That place is', 'Those places are')} left out of the comparison."
            )

    pairs = [(old_place, new_places[key]) for key, old_place in old_places.items() if key in new_places]
    redrawn = [new_place for old_place, new_place in pairs if not _has_same_borders(old_place, new_place)]
    if redrawn:
        warnings.append(
            f"The two warehouses have different counties in {_list_of_places(redrawn)}. "
            f"{wording.agreeing(len(redrawn), 'That total is', 'Those totals are')} left out of the comparison."
        )
    return [pair for pair in pairs if _has_same_borders(*pair)]


def _scenario_against(old: Source, against: str, by_ages: bool) -> str:
    """Returns the one scenario that `against` names, as the old warehouse spells it."""
    scenarios = as_spelled(old, "projections" if by_ages else TABLE, "scenario", [against], "against")
    if len(scenarios) > 1:
        raise ArgumentError("against", "give only one scenario to compare with. --scenario may list several.")
    return scenarios[0]


def _shared_runs(old: Source, new: Source, filters: Filters, by_ages: bool, against: str | None) -> Iterator[SharedRun]:
    """Yields each new run that passes the filters and has an old run to be compared with.

    The old run has the same method. Its scenario is `against`, or else the new one's, however that is spelled.
    """
    run_filters = {argument: filters[argument] for argument in ("method", "scenario") if argument in filters}
    old_runs = old.detailed_runs if by_ages else old.runs
    for method, new_scenario in choose(new, TABLE, run_filters, by_ages).runs:
        old_scenarios = [scenario for old_method, scenario in old_runs if old_method == method]
        old_scenario = arguments.spellings(old_scenarios)(against or new_scenario)
        if old_scenario and not (old is new and old_scenario == new_scenario):
            last_year = min(old.runs[method, old_scenario][-1], new.runs[method, new_scenario][-1])
            yield SharedRun(method, old_scenario, new_scenario, last_year)


def _why_no_runs(old: Source, new: Source, against: str | None) -> str:
    """Returns the message for filters that leave no run with another to be compared with."""
    if against:
        methods = [method for method, scenario in old.runs if scenario == against]
        return (
            f"none of the chosen methods has both {scenario_name(against)!r} and "
            f"{'a different' if old is new else 'a'} scenario to compare with it from {new.info['launch_year']} on. "
            f"{scenario_name(against)!r} was built with {wording.in_words(methods)}. "
            "Change --scenario, --against or --method."
        )
    old_methods, new_methods = (wording.in_words(source.info["methods"].split(",")) for source in (old, new))
    return (
        f"none of the chosen methods and scenarios is in both warehouses from {new.info['launch_year']} on. "
        f"The old warehouse was built with {old_methods}, and the new warehouse with {new_methods}. "
        "Choose a method and a scenario that both have, or name the old warehouse's scenario with --against."
    )


def _warn_of_unpaired(asked_for: list[str], runs: list[SharedRun], warnings: list[str]) -> None:
    """Warns of the scenarios that the user asked for by name, and that have nothing to be compared with."""
    unpaired = [name for name in asked_for if all(run.new_scenario != name for run in runs)]
    if unpaired:
        warnings.append(
            f"The comparison leaves out {scenarios_in_words(unpaired)}, because none of the chosen methods has both "
            f"{wording.agreeing(len(unpaired), 'that scenario', 'those scenarios')} and an old one to compare with."
        )


def _years_to_compare(runs: list[SharedRun], new_launch: int, filters: Filters, warnings: list[str]) -> list[int]:
    """Returns the years that were asked for, or else the year nearest to DEFAULT_YEAR that both warehouses project."""
    last_year = max(run.last_year for run in runs)
    default_year = max(min(DEFAULT_YEAR, last_year), new_launch)
    years = arguments.years(filters.get("year", [str(default_year)]), [new_launch, last_year], TABLE)
    ending_early = sorted({run.new_scenario for run in runs if run.last_year < years[-1]})
    if ending_early:
        warnings.append(
            f"For {scenarios_in_words(ending_early)}, the old projection or the new one ends before {years[-1]}, "
            "so the comparison leaves out the later years."
        )
    return years


def scope_of(
    old: Source, new: Source, filters: Filters, ages: list[str] | None = None, against: str | None = None
) -> Scope:
    """Checks the user's filters against both sides, and returns what is to be compared.

    `against` names the old side's scenario. For two scenarios of one warehouse, pass the same Source as old and new.
    """
    warnings: list[str] = []
    bands = arguments.bands(ages) if ages else None
    old_launch, new_launch = int(old.info["launch_year"]), int(new.info["launch_year"])
    if new_launch < old_launch:
        raise BadValueError(
            f"the old warehouse's launch year, {old_launch}, is later than the new warehouse's, {new_launch}. "
            "Swap the two files, so that the one with the earlier launch year comes first."
        )

    place_pairs = _shared_places(old, new, filters, warnings)
    if not place_pairs:
        problem = "none of the chosen places is the same in both warehouses, so there is nothing to compare."
        raise BadValueError(" ".join([problem, *warnings]))

    against = None if against is None else _scenario_against(old, against, by_ages=bool(bands))
    runs = list(_shared_runs(old, new, filters, bool(bands), against))
    if not any(run.last_year >= new_launch for run in runs):
        raise BadValueError(_why_no_runs(old, new, against))
    years = _years_to_compare(runs, new_launch, filters, warnings)
    runs_in_years = [run for run in runs if run.last_year >= years[0]]

    old_scenarios = {(run.method, run.new_scenario): run.old_scenario for run in runs_in_years}
    new_scenarios = {(run.method, run.new_scenario): run.new_scenario for run in runs_in_years}
    old_side = Side("old", old, [old_place for old_place, _ in place_pairs], old_scenarios)
    new_side = Side("new", new, [new_place for _, new_place in place_pairs], new_scenarios)
    if "scenario" in filters:
        asked_for = as_spelled(new, TABLE, "scenario", filters["scenario"])
        _warn_of_unpaired([name for name in asked_for if old is not new or name != against], runs, warnings)
    return Scope(old_side, new_side, runs_in_years, years, bands, warnings)
