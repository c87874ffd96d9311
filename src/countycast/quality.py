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

from countycast.imports import import_late

EXAMPLES = 3  # a finding names this many of its worst subjects, and counts the rest


@dataclass(frozen=True)
class Check:
    """The plausible range of one kind of figure, and what to tell the user about a figure outside that range."""

    name: str
    severity: str
    lowest: float | None  # None if no value is too low
    highest: float
    example: str  # a format string that takes a subject and its value
    finding: str  # the message, to which the examples are added


CHECKS = (
    Check(
        "sex_ratio", "warning", 70, 200, "{} has {:.0f}",
        "Males per 100 females lie outside 70 to 200. A prison or a base explains it; otherwise check the sexes",
    ),
    Check(
        "population_jump", "warning", -15, 20, "{} moved {:+.0f}%",
        "A county shrinks by over 15% or grows by over 20% in a year, which affects its trend. Check these counts",
    ),
    Check(
        "group_quarters_above_cell", "warning", None, 0.5, "{} has {:,.0f} too many",
        "Group quarters exceed the residents of some ages, and are capped there. Check the table's year and counts",
    ),
    Check(
        "group_quarters_above_population", "error", None, 100, "{} has {:,.0f}% of its people there",
        "The table in group_quarters/ exceeds a county's whole population. Check its counts and county codes",
    ),
    Check(
        "control_far_from_history", "warning", -5, 5, "{} is off by {:+.0f}%",
        "A control lies over 5% from the history at the launch, beyond ordinary growth. Check its area and units",
    ),
    Check(
        "unknown_county", "warning", None, 0, "{}",
        "A county code is not known. A history's county is projected without a name; group quarters are not used. "
        "Correct the code, or name the county in geography/",
    ),
)  # fmt: skip


def _describe(check: Check, failures: pd.DataFrame) -> str:
    """Returns the check's message, followed by the subjects that are furthest out of range."""
    worst = failures.sort_values(["excess", "subject"], ascending=[False, True]).head(EXAMPLES)
    examples = "; ".join(map(check.example.format, worst.subject, worst.value))
    more = f"; and {len(failures) - EXAMPLES:,} more" if len(failures) > EXAMPLES else ""
    return f"{check.finding}: {examples}{more}."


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
    own = _failures_with_findings(measures[is_own])
    files_at_fault = own.groupby("check_name").own_file.transform(_file_names).astype(str)
    own["detail"] = files_at_fault + ": " + own.detail
    return pd.concat([published.assign(is_in_own_file=False), own.assign(is_in_own_file=True)])


def _file_names(names: pd.Series) -> str:
    """Names the first of the files in alphabetical order, and counts the others."""
    first, *others = sorted(set(names))
    return f"{first} and {len(others)} more" if others else first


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
                column="value", min_value=check.lowest, max_value=check.highest, notes=check.finding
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
