"""Earlier releases kept some facts only in the sentences of data_checks. This alone reads them back."""

import re
from collections.abc import Iterator
from typing import Any

import pandas as pd
from duckdb import DuckDBPyConnection

from countycast.frames import typed
from countycast.inputs.values.place_names import seed
from countycast.warehouse import build_info

RUN = r"^(?P<method>\w+), (?P<scenario>.+?), (?:has|needs) "
# Each match is a caution. A method's name at the start of a sentence is found besides.
PATTERNS = {
    "adjusted_scenario": r"^(?P<scenario>.+?) is (?P<base>.+) with (?P<people>[0-9,]+ people who arrive.*)",
    "adjustment_skipped": r'of "(?P<scenario>.+)" are not',
    "backtest_one_sided": r"(?P<outside>\d+) of (?P<state>[^;]+?)'s (?P<of>\d+) counties ended (?P<side>above|below)",
    "children_leap": r"\((?P<county>\d{5})\)",
    "control_leap": r"[:;] (?P<scenario>[^:;]+?) [+-]\d+% at",
    "control_skipped": r"[:,] (?P<scenario>[^:,]+?)(?: for state \d+)?(?=(?:, .*)? not applied)",
    "county_controls": r"^(?P<scenario>.+) sets the totals",
    "implausible_ageing": RUN + r".* passes a third in (?P<from_year>\d+)",
    "migration_beyond_observed": RUN,
    "national_outlook": RUN,
}
CONCERNS = (
    "check_name text, severity text, detail text, method text, scenario text, level text, area text, from_year int, "
    "value double"
)
STORIES = "scenario text, label text, description text, kind text, base_scenario text, is_rebased bool"


def _concerns(connection: DuckDBPyConnection, methods: list[str]) -> Iterator[dict[str, Any]]:
    states = dict(connection.sql("select distinct state_name, state_fips from marts.counties").fetchall())
    for finding in connection.sql("select check_name, severity, detail from marts.data_checks").df().to_dict("records"):
        name, detail = finding["check_name"], finding["detail"]
        method = next((method for method in methods if re.match(rf"{method}\b", detail)), None)
        for found in [match.groupdict() for match in re.finditer(PATTERNS.get(name, "^"), detail, re.DOTALL)] or [{}]:
            level = next((level for level in ("county", "state") if level in found), "nation")
            area = found.get("county") or states.get(found.get("state"), "All")
            if "side" in found:
                found["value"] = (100 if found["side"] == "above" else -100) * int(found["outside"]) / int(found["of"])
            yield finding | {"method": method, "level": level, "area": area} | found


def _story(name: str, told: dict[tuple[str, str], dict[str, Any]], is_rebased: bool) -> dict[str, Any]:
    story = {"kind": "control", "description": "A set of totals that the projection is made to meet."}
    if name == "uncontrolled":
        story = {"kind": "past_trends", "label": "Past trends", "description": "The past carried forward."}
    elif what_if := told.get(("adjusted_scenario", name)):
        story = {
            "kind": "what_if",
            "base_scenario": what_if["base"],
            "description": f"A what-if with {what_if['people']}",
        }
    elif ("county_controls", name) in told:
        story["kind"] = "county_control"
    elif pathway := next((row for row in seed("pathways") if name in (row["scenario"], f"{row['scenario']}d")), None):
        story = {
            "kind": "ssp",
            "label": pathway["label"],
            "description": f"A national outlook with {pathway['outlook']}.",
        }
    return {"scenario": name, "label": name, "is_rebased": is_rebased and name != "uncontrolled"} | story


def facts(connection: DuckDBPyConnection) -> dict[str, Any]:
    """Tables that stand in for the steps of a build, from which today's marts of facts are made."""
    info, methods = build_info(connection), pd.DataFrame(seed("method_traits"))
    methods["is_published"] = methods.method.isin(info["methods"].split(","))
    concerns = list(_concerns(connection, list(methods.method)))
    told = {(each["check_name"], each.get("scenario", "")): each for each in concerns}
    names = connection.sql("select distinct scenario from marts.national_projections").fetchall()
    stories = [_story(name, told, info.get("rebase_controls") == "true") for (name,) in names]
    return {
        "concerns": typed(pd.DataFrame(concerns), CONCERNS),
        "method_plan": methods,
        "scenario_stories": typed(pd.DataFrame(stories), STORIES + ", skipped_because text"),
    }
