"""Settles what is published: the method, the scenarios, the years and the places.

The workbook and the methods statement both start from one `Release`, so they describe the same figures.
"""

from dataclasses import dataclass

from countycast import wording
from countycast.errors import ArgumentError, UserError
from countycast.query import arguments, filters
from countycast.query.filters import Filters
from countycast.query.places import LEVELS, Place
from countycast.query.source import NO_TOTALS, Row, Source
from countycast.warehouse import sql_text

MART_OF_TOTALS = "county_projections"  # the flags are checked against this mart, which has every published method
MOST_PLACES_IN_TITLE = 3
UNITED_STATES = "United States"  # the nation's name in the marts, if the build has every state


@dataclass(frozen=True)
class Release:
    """What one run of `countycast publish` covers."""

    method: str
    scenarios: list[str]  # in the order that the user gave
    years: list[int]  # in order; a scenario that ends early lacks the last of them
    counties: list[Place]  # in the order of their codes
    larger_places: list[Place]  # the nation, states and areas whose counties are all published, in that order
    launch_year: int
    title: str  # such as "Population projections for Utah, 2024 to 2060"
    scenario_rows: dict[str, Row]  # all the method's rows of marts.scenarios, by scenario, published or not
    has_ages: bool  # whether the method publishes ages, and so measures and components of change

    @property
    def places(self) -> list[Place]:
        """Every place that is published, with the larger places before the counties."""
        return [*self.larger_places, *self.counties]

    @property
    def has_paths(self) -> bool:
        """Whether the bounds are the method's low and high paths, and not an 80% range."""
        return self.method == "local_level"

    @property
    def scenarios_used(self) -> list[str]:
        """The published scenarios, and then any others that they start from."""
        bases = [base for scenario in self.scenarios for base in self.with_bases(scenario)]
        return list(dict.fromkeys([*self.scenarios, *bases]))

    @property
    def kinds(self) -> set[str]:
        """The kinds of those scenarios, such as `assumptions` and `what_if`."""
        return {self.scenario_rows[scenario]["kind"] for scenario in self.scenarios_used}

    def with_bases(self, scenario: str) -> list[str]:
        """Returns the scenario, and each scenario whose figures it starts from.

        A scenario of assumptions is projected afresh, and its targets include those of its base, so it ends the list.
        """
        row = self.scenario_rows[scenario]
        if row["kind"] == "assumptions" or row["base_scenario"] not in self.scenario_rows:
            return [scenario]
        return [scenario, *self.with_bases(row["base_scenario"])]


def _method(source: Source, scenarios: list[str], given: list[str] | None) -> str:
    """Returns the one method that the user named, or else the best method that has all the scenarios."""

    def lacking(method: str) -> list[str]:
        return [scenario for scenario in scenarios if (method, scenario) not in source.runs]

    if given is None:
        ranked = source.values("select method from marts.methods order by rank")
        complete = [method for method in ranked if not lacking(method)]
        if not complete:
            raise ArgumentError(
                "scenario",
                f"no one method has {arguments.scenarios_in_words(scenarios)}, and a release has only one method. "
                "Publish the scenarios separately.",
            )
        return str(complete[0])

    method, *others = dict.fromkeys(filters.as_spelled(source, MART_OF_TOTALS, "method", given))
    if others:
        raise ArgumentError("method", "a release has only one method. Publish each method to a folder of its own.")
    if lacking(method):
        raise ArgumentError(
            "scenario",
            f"the build did not project {arguments.scenarios_in_words(lacking(method))} with the {method} method. "
            "Leave out --method to use a method that has every scenario, or choose other scenarios.",
        )
    return method


def _counties(source: Source, codes: list[str] | None) -> list[Place]:
    """Returns the counties that have these codes, or every county if the user named no place."""
    counties = [place for place in source.places if place.level == "county" and (codes is None or place.code in codes)]
    if not counties:
        raise UserError(
            "no county is in all the places that you gave with --state, --area and --county. "
            "Remove one of those options, or give it more places."
        )
    return counties


def _larger_places(source: Source, counties: list[Place]) -> list[Place]:
    """Returns the nation, states and areas that are made up wholly of these counties."""
    codes = {county.code for county in counties}
    # In a build of one state, the nation would only repeat that state.
    has_several_states = sum(place.level == "state" for place in source.places) > 1
    return [
        place
        for level in LEVELS
        if level != "county"
        for place in source.places
        if place.level == level and codes.issuperset(place.counties) and (level != "nation" or has_several_states)
    ]


def _places_in_title(counties: list[Place], larger_places: list[Place]) -> str:
    """Names the published counties as briefly as it can: as one place, as whole states, or one by one."""
    if len(counties) == 1:
        return counties[0].label
    for place in larger_places:
        if place.level == "nation" and place.name == UNITED_STATES:
            return f"the {UNITED_STATES}"
        if place.level != "nation" and len(place.counties) == len(counties):
            return place.name
    states = [place for place in larger_places if place.level == "state"]
    if sum(len(state.counties) for state in states) == len(counties):
        return wording.first_few([state.name for state in states], MOST_PLACES_IN_TITLE, "state")
    state_names = list(dict.fromkeys(county.state for county in counties))
    in_states = wording.first_few(state_names, MOST_PLACES_IN_TITLE, "state")
    if len(counties) <= MOST_PLACES_IN_TITLE and len(state_names) == 1:
        return f"{wording.in_words([county.name for county in counties])}, {in_states}"
    return f"{wording.counted(len(counties), 'county', 'counties')} in {in_states}"


def choose(source: Source, asked: Filters) -> Release:
    """Checks the flags of `countycast publish` against the warehouse, and returns the release that they describe.

    `asked` has the user's text for `scenario`, and for any of `method`, `state`, `area`, `county` and `year`.
    """
    if not source.runs:
        raise UserError(NO_TOTALS)
    scenarios = list(dict.fromkeys(filters.as_spelled(source, MART_OF_TOTALS, "scenario", asked.get("scenario", []))))
    method = _method(source, scenarios, asked.get("method"))

    launch_year = source.runs[method, scenarios[0]][0]
    last_years = {scenario: source.runs[method, scenario][-1] for scenario in scenarios}
    every_year = list(range(launch_year, max(last_years.values()) + 1))
    years = arguments.years(asked["year"], every_year, MART_OF_TOTALS) if "year" in asked else every_year
    for scenario, last_year in last_years.items():
        if last_year < years[0]:
            raise ArgumentError(
                "year",
                f"{arguments.scenarios_in_words([scenario])} ends in {last_year}, before any year that you gave. "
                "Give an earlier year too, or leave that scenario out.",
            )

    named_places = {level: asked[level] for level in filters.PLACE_COLUMNS if level in asked}
    counties = _counties(source, filters.choose(source, MART_OF_TOTALS, named_places).values.get("county_fips"))
    larger_places = _larger_places(source, counties)
    span = f"{years[0]} to {years[-1]}" if len(years) > 1 else str(years[0])
    title = f"Population projections for {_places_in_title(counties, larger_places)}, {span}"
    built = source.rows(f"from marts.scenarios where method = {sql_text(method)} and last_year is not null")
    scenario_rows = {row["scenario"]: row for row in built}
    has_ages = (method, scenarios[0]) in source.detailed_runs
    return Release(method, scenarios, years, counties, larger_places, launch_year, title, scenario_rows, has_ages)
