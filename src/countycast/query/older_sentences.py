"""Recovers the facts that the first three releases kept only in the sentences of marts.data_checks.

Such facts are which method, scenario and place a finding concerns, and what kind of scenario each one is.
`older.py` needs them to supply today's marts. No other code reads a finding's sentence.
"""

import re
from collections.abc import Iterator
from typing import Any

import pandas as pd
from duckdb import DuckDBPyConnection

from countycast.frames import typed
from countycast.inputs.values.place_names import seed
from countycast.warehouse import build_info

METHOD_AND_SCENARIO = r"^(?P<method>\w+), (?P<scenario>.+?), (?:has|needs) "
# The released wording of each kind of finding, by check_name. Each match in a sentence becomes a row of marts.cautions.
PATTERNS = {
    "adjusted_scenario": r"^(?P<scenario>.+?) is (?P<base>.+) with (?P<people>[0-9,]+ people who arrive.*)",
    "adjustment_skipped": r'of "(?P<scenario>.+)" are not',
    "backtest_one_sided": r"(?P<outside>\d+) of (?P<state>[^;]+?)'s (?P<of>\d+) counties ended (?P<side>above|below)",
    "children_leap": r"\((?P<county>\d{5})\)",
    "control_leap": r"[:;] (?P<scenario>[^:;]+?) [+-]\d+% at",
    "control_skipped": r"[:,] (?P<scenario>[^:,]+?)(?: for state \d+)?(?=(?:, .*)? not applied)",
    "county_controls": r"^(?P<scenario>.+) sets the totals",
    "implausible_ageing": METHOD_AND_SCENARIO + r".* passes a third in (?P<from_year>\d+)",
    "migration_beyond_observed": METHOD_AND_SCENARIO,
    "national_outlook": METHOD_AND_SCENARIO,
}
CONCERN_COLUMNS = (
    "check_name text, severity text, detail text, method text, scenario text, level text, area text, from_year int, "
    "value double"
)
SCENARIO_COLUMNS = (
    "scenario text, label text, description text, kind text, base_scenario text, is_rebased bool, skipped_because text"
)

Fields = dict[str, Any]


def _fields_in_sentence(check_name: str, sentence: str) -> list[Fields]:
    """Returns the fields of each match of the finding's pattern. With no match, returns one empty set of fields."""
    if check_name not in PATTERNS:
        return [{}]
    return [match.groupdict() for match in re.finditer(PATTERNS[check_name], sentence, re.DOTALL)] or [{}]


def _level_and_area(fields: Fields, state_codes: dict[str, str]) -> Fields:
    """Returns the place that a sentence names. A sentence that names no county or state concerns the whole build."""
    if "county" in fields:
        return {"level": "county", "area": fields["county"]}
    if "state" in fields:
        return {"level": "state", "area": state_codes.get(fields["state"], "All")}
    return {"level": "nation", "area": "All"}


def _concerns(connection: DuckDBPyConnection, methods: list[str]) -> Iterator[Fields]:
    """Yields a row for each method, scenario and place that each finding concerns."""
    state_codes = dict(connection.sql("select distinct state_name, state_fips from marts.counties").fetchall())
    findings = connection.sql("select check_name, severity, detail from marts.data_checks").df().to_dict("records")
    for finding in findings:
        sentence = finding["detail"]
        # A sentence about one method starts with that method's name.
        method = next((name for name in methods if re.match(rf"{name}\b", sentence)), None)
        for fields in _fields_in_sentence(finding["check_name"], sentence):
            if "side" in fields:
                # The value is the percent of counties outside their range, and is negative if they ended below it.
                sign = 1 if fields["side"] == "above" else -1
                fields["value"] = sign * 100 * int(fields["outside"]) / int(fields["of"])
            yield finding | {"method": method} | _level_and_area(fields, state_codes) | fields


def _kind_and_description(scenario: str, concerns: dict[tuple[str, str], Fields]) -> Fields:
    """Works out what kind of scenario this is, from its name and from the concerns, by check_name and scenario."""
    if scenario == "uncontrolled":
        return {"kind": "past_trends", "label": "Past trends", "description": "The past carried forward."}

    what_if = concerns.get(("adjusted_scenario", scenario))
    if what_if:
        description = f"A what-if with {what_if['people']}"
        return {"kind": "what_if", "base_scenario": what_if["base"], "description": description}

    control_description = "A set of totals that the projection is made to meet."
    if ("county_controls", scenario) in concerns:
        return {"kind": "county_control", "description": control_description}

    for pathway in seed("pathways"):
        if scenario in (pathway["scenario"], f"{pathway['scenario']}d"):  # SSP4 was once labeled SSP4d
            description = f"A national outlook with {pathway['outlook']}."
            return {"kind": "ssp", "label": pathway["label"], "description": description}

    return {"kind": "control", "description": control_description}


def facts(connection: DuckDBPyConnection) -> dict[str, Any]:
    """Returns tables, by name, that stand in for the steps of a build from which today's marts of facts are made."""
    info = build_info(connection)
    methods = pd.DataFrame(seed("method_traits"))
    methods["is_published"] = methods.method.isin(info["methods"].split(","))

    concerns = list(_concerns(connection, list(methods.method)))
    by_check_and_scenario = {(concern["check_name"], concern.get("scenario", "")): concern for concern in concerns}

    scenarios = []
    for (name,) in connection.sql("select distinct scenario from marts.national_projections").fetchall():
        is_rebased = info.get("rebase_controls") == "true" and name != "uncontrolled"
        defaults = {"scenario": name, "label": name, "is_rebased": is_rebased}
        scenarios.append(defaults | _kind_and_description(name, by_check_and_scenario))

    return {
        "concerns": typed(pd.DataFrame(concerns), CONCERN_COLUMNS),
        "method_plan": methods,
        "scenario_descriptions": typed(pd.DataFrame(scenarios), SCENARIO_COLUMNS),
    }
