"""Checks that the user's data are plausible, and words a finding for each check that fails.

The model quality_statistics works out the figures to check, such as each county's sex ratio. It has a row for each
`check_name` and `subject`, with a `value`, and the functions here take those rows as their argument `measures`.
These checks are about the data. dbt's tests are about countycast's own logic.
"""

import os
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from countycast import wording
from countycast.imports import import_late

EXAMPLES = 3  # a finding names this many of its worst places, and counts the rest


@dataclass(frozen=True)
class Check:
    """The plausible range of one kind of figure, and what to tell the user about a figure outside that range."""

    name: str
    severity: str
    lowest: float | None  # None if no value is too low
    highest: float
    example: str  # a format string that takes a subject and its value
    finding: str  # a sentence on what is wrong, which comes before the examples
    advice: str = ""  # why it matters and what to do, which comes after the examples
    nouns: tuple[str, str] = ("county", "counties")  # what the examples are, for counting those that are not named


CHECKS = (
    Check(
        "sex_ratio", "warning", 70, 200,
        example="{} ({:.0f} males)",
        finding="The population history has fewer than 70 or more than 200 males per 100 females.",
        advice="A prison or a military base can explain such a ratio. Otherwise, check the counts of each sex.",
    ),
    Check(
        "population_jump", "warning", -15, 20,
        example="{} ({:+.0f}%)",
        finding="The population decreases by over 15% or increases by over 20% in a year.",
        advice="A jump can distort the projection, so check both years' counts.",
    ),
    Check(
        "group_quarters_above_cell", "warning", None, 0.5,
        example="{} ({:,.0f} too many)",
        finding="At some ages, the table of group quarters has more people than the population history.",
        advice="The people in group quarters were capped at the population. Check the table's year and its counts.",
    ),
    Check(
        "group_quarters_above_population", "error", None, 100,
        example="{} ({:,.0f}% of its largest population)",
        finding="The table in group_quarters/ exceeds a county's whole population, which is impossible.",
        advice="Check the table's counts and its county codes.",
    ),
    Check(
        "control_far_from_history", "warning", -5, 5,
        example="{} ({:+.0f}% beyond that allowance)",
        finding="A control total is more than 5% from the launch-year population, after allowing for growth of 1% a "
        "year.",
        advice="Check that the control total is for the same place as the population history, and that it counts "
        "people.",
        nouns=("control total", "control totals"),
    ),
    Check(
        "unknown_county", "warning", None, 0,
        example="{}",
        finding="A county code is not recognized.",
        advice="In the population history, such a county is projected without a name. In a table of group quarters, "
        "its rows are not used. Correct the code, or give the county a name in geography/.",
        nouns=("code", "codes"),
    ),
)  # fmt: skip


def _worst_first(failures: pd.DataFrame) -> pd.DataFrame:
    """Returns the rows in order of how far they are out of range."""
    return failures.sort_values(["excess", "subject"], ascending=[False, True])


def _describe(check: Check, failures: pd.DataFrame) -> str:
    """Returns the check's message, which names the places that are furthest out of range, each in its worst year."""
    place_columns = ["area", "scenario"] if {"area", "scenario"} <= set(failures) else ["subject"]
    places = _worst_first(failures).drop_duplicates(place_columns)
    examples = list(map(check.example.format, places.subject, places.value))
    return f"{check.finding} This affects {wording.first_few(examples, EXAMPLES, *check.nouns)}. {check.advice}"


def _failures(check: Check, figures: pd.DataFrame) -> pd.DataFrame:
    """Returns the rows that fail the check, each with its `excess`, which is how far its value is out of range."""
    rows = figures[figures.check_name == check.name].dropna(subset="value")
    nearest_in_range = rows.value.clip(check.lowest, check.highest)
    return rows.assign(excess=(rows.value - nearest_in_range).abs()).query("excess > 0")


def offenders(measures: pd.DataFrame) -> pd.DataFrame:
    """Returns every row that fails its check."""
    return pd.concat(_failures(check, measures) for check in CHECKS)


def judge(measures: pd.DataFrame, data_docs: str | None) -> pd.DataFrame:
    """Returns a finding for each check that fails. If `data_docs` names a folder, also writes a report there."""
    if data_docs:
        write_data_docs(measures, Path(data_docs))
    findings = []
    for check in CHECKS:
        failures = _failures(check, measures)
        if len(failures):
            findings.append((check.name, check.severity, _describe(check, failures)))
    return pd.DataFrame(findings, columns=["check_name", "severity", "detail"])


def _failures_with_findings(figures: pd.DataFrame) -> pd.DataFrame:
    """Returns each row that fails its check, with the severity and the message of that check's finding."""
    return judge(figures, data_docs=None).merge(offenders(figures), on="check_name")


def findings_and_offenders(measures: pd.DataFrame, data_docs: str | None) -> pd.DataFrame:
    """Returns each row that fails a check, beside its finding. If `data_docs` names a folder, writes a report there.

    The user's own tables are judged apart from publishers' files, so that a hurricane cannot hide a typing error.
    """
    if data_docs:
        write_data_docs(measures, Path(data_docs))
    is_own = measures.own_file.notna()
    published = _failures_with_findings(measures[~is_own])
    own = _worst_first(_failures_with_findings(measures[is_own]))
    files_at_fault = own.groupby("check_name").own_file.transform(_file_names).astype(str)
    own["detail"] = files_at_fault + ": " + own.detail
    return pd.concat([published.assign(is_in_own_file=False), own.assign(is_in_own_file=True)])


def _file_names(names: pd.Series) -> str:
    """Names the files in the order in which they first appear, and counts any beyond the first few."""
    return wording.first_few(list(dict.fromkeys(names)), EXAMPLES, "file")


def write_data_docs(measures: pd.DataFrame, folder: Path) -> dict[str, int]:
    """Runs the checks again in Great Expectations, and writes its report, the Data Docs site, into the folder.

    Returns how many rows fail each check. Great Expectations takes seconds to start, so only this report uses it.
    """
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    gx = import_late("great_expectations")

    with tempfile.TemporaryDirectory() as site:
        context = _great_expectations_context(gx, site)
        data_source = context.data_sources.add_pandas("countycast")
        failure_counts = {}
        for check in CHECKS:
            rows = measures[measures.check_name == check.name].reset_index(drop=True)
            if rows.empty:
                continue
            expectation = gx.expectations.ExpectColumnValuesToBeBetween(
                column="value",
                min_value=check.lowest,
                max_value=check.highest,
                notes=f"If this check fails: {check.finding} {check.advice}",
            )
            validation = gx.ValidationDefinition(
                name=check.name,
                data=data_source.add_dataframe_asset(check.name).add_batch_definition_whole_dataframe("all"),
                suite=context.suites.add(gx.ExpectationSuite(check.name, [expectation])),
            )
            outcome = context.validation_definitions.add(validation).run(
                batch_parameters={"dataframe": rows}, result_format="COMPLETE"
            )
            failure_counts[check.name] = outcome.results[0].result["unexpected_count"]
        # The site is built in a temporary folder, since Great Expectations prunes the folder that it writes to.
        context.build_data_docs()
        shutil.copytree(site, folder, dirs_exist_ok=True)
    return failure_counts


def _great_expectations_context(gx: Any, site: str) -> Any:
    """Returns a context that keeps its state in memory, sends no analytics, and writes only to the folder `site`."""
    types = gx.data_context.types.base
    config = types.DataContextConfig(
        store_backend_defaults=types.InMemoryStoreBackendDefaults(),
        analytics_enabled=False,
        progress_bars=types.ProgressBarsConfig(globally=False),
        data_docs_sites={
            "site": {
                "class_name": "SiteBuilder",
                "store_backend": {"class_name": "TupleFilesystemStoreBackend", "base_directory": site},
                "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
            }
        },
    )
    return gx.get_context(project_config=config, mode="ephemeral")
