"""What every section of the statement must know about the release: its scenarios, and the places that it features."""

from dataclasses import dataclass

from countycast.publishing.release import Release
from countycast.query.filters import among
from countycast.query.places import Place, state_code
from countycast.query.source import Source
from countycast.warehouse import sql_text

MOST_FEATURED = 3  # each takes more than a page of charts and tables


@dataclass(frozen=True)
class Scope:
    release: Release
    launch_people: dict[str, float]  # each county's population in the launch year, by its code
    outermost: list[Place]  # the published places that lie in no other published place, the most populous first
    is_whole_build: bool  # whether every county of the warehouse is published

    @property
    def featured(self) -> list[Place]:
        """The places whose own figures are shown."""
        return self.outermost[:MOST_FEATURED]

    @property
    def last_year(self) -> int:
        return self.release.years[-1]

    @property
    def state_codes(self) -> list[str]:
        return sorted({state_code(county.code) for county in self.release.counties})

    @property
    def in_counties(self) -> str:
        """The SQL condition that `county_fips` is a published county."""
        return among("county_fips", [county.code for county in self.release.counties])

    @property
    def by_method(self) -> str:
        """The SQL condition that `method` is the published method."""
        return f"method = {sql_text(self.release.method)}"

    def label(self, scenario: str) -> str:
        return str(self.release.scenario_rows[scenario]["label"])


def is_place(place: Place) -> str:
    """Returns the SQL condition that `level` and `area` are this place's."""
    return f"level = {sql_text(place.level)} and area = {sql_text(place.code)}"


def _outermost(release: Release, people: dict[str, float]) -> list[Place]:
    """Of places with the same counties, a county is kept before a state or an area, and either before the nation."""
    preference = {"county": 0, "state": 1, "area": 2, "nation": 3}
    kept: list[Place] = []
    for place in sorted(release.places, key=lambda place: (-len(place.counties), preference[place.level])):
        if not any(set(place.counties).issubset(other.counties) for other in kept if other.level != "county"):
            kept.append(place)
    return sorted(kept, key=lambda place: -sum(people[code] for code in place.counties))


def read(source: Source, release: Release) -> Scope:
    launch_people = dict(
        source.tuples(f"""
            select county_fips, sum(population) from marts.population_history
            where year = {release.launch_year} group by county_fips
        """)
    )
    return Scope(
        release=release,
        launch_people=launch_people,
        outermost=_outermost(release, launch_people),
        is_whole_build=len(release.counties) == sum(place.level == "county" for place in source.places),
    )
