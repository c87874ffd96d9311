"""The release's scenarios as a reader sees them: by their labels, and in the order that the user gave."""

from countycast.publishing.release import Release
from countycast.publishing.sheet import Column, Kind
from countycast.warehouse import sql_text

SCENARIO_COLUMN = Column("Scenario", "scenario_label", Kind.TEXT)


def numbered_scenarios(release: Release) -> str:
    """Returns an SQL table of the release's scenarios, with `scenario`, `scenario_number` and `scenario_label`."""
    rows = [
        f"({sql_text(scenario)}, {number}, {sql_text(release.scenario_rows[scenario]['label'])})"
        for number, scenario in enumerate(release.scenarios)
    ]
    return f"(values {', '.join(rows)}) as scenarios (scenario, scenario_number, scenario_label)"
