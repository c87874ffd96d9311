"""Judges the user's data against expectations. dbt's tests judge our logic instead."""

import os
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from countycast.imports import import_late

EXAMPLES = 3


@dataclass(frozen=True)
class Check:
    """Bounds on one measure of the model quality_measures."""

    name: str
    severity: str
    lowest: float | None
    highest: float
    example: str  # formats a subject and its value
    finding: str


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
    worst = failures.sort_values(["excess", "subject"], ascending=[False, True]).head(EXAMPLES)
    examples = "; ".join(check.example.format(*row) for row in zip(worst.subject, worst.value, strict=True))
    more = f"; and {len(failures) - EXAMPLES:,} more" if len(failures) > EXAMPLES else ""
    return f"{check.finding}: {examples}{more}."


def _failures(check: Check, measures: pd.DataFrame) -> pd.DataFrame:
    rows = measures[measures.check_name == check.name].dropna(subset="value")
    return rows.assign(excess=(rows.value - rows.value.clip(check.lowest, check.highest)).abs()).query("excess > 0")


def offenders(measures: pd.DataFrame) -> pd.DataFrame:
    return pd.concat(_failures(check, measures) for check in CHECKS)


def judge(measures: pd.DataFrame, data_docs: str | None) -> pd.DataFrame:
    """A finding for each check that fails. With `data_docs`, also writes the Data Docs site there."""
    if data_docs:
        write_data_docs(measures, Path(data_docs))
    failed = [(check, rows) for check in CHECKS if len(rows := _failures(check, measures))]
    findings = [(check.name, check.severity, _describe(check, rows)) for check, rows in failed]
    return pd.DataFrame(findings, columns=["check_name", "severity", "detail"])


def findings_and_offenders(measures: pd.DataFrame, data_docs: str | None) -> pd.DataFrame:
    """Each row that fails a check, beside its finding.

    The user's own tables are judged apart from publishers' files, so that a hurricane cannot hide a typing error.
    """
    if data_docs:
        write_data_docs(measures, Path(data_docs))
    is_own = measures.own_file.notna()
    published, own = (
        judge(rows, None).merge(offenders(rows), on="check_name") for rows in (measures[~is_own], measures[is_own])
    )
    own["detail"] = own.groupby("check_name").own_file.transform(_file_names).astype(str) + ": " + own.detail
    return pd.concat([published.assign(is_in_own_file=False), own.assign(is_in_own_file=True)])


def _file_names(names: pd.Series) -> str:
    first, *others = sorted(set(names))
    return f"{first} and {len(others)} more" if others else first


def write_data_docs(measures: pd.DataFrame, folder: Path) -> dict[str, int]:
    """Runs the checks in Great Expectations, which takes seconds to start. Returns how many rows fail each."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    gx = import_late("great_expectations")

    with tempfile.TemporaryDirectory() as site:
        context = _context(gx, site)
        frames = context.data_sources.add_pandas("countycast")
        unexpected = {}
        for check in CHECKS:
            rows = measures[measures.check_name == check.name].reset_index(drop=True)
            if rows.empty:
                continue
            expectation = gx.expectations.ExpectColumnValuesToBeBetween(
                column="value", min_value=check.lowest, max_value=check.highest, notes=check.finding
            )
            validation = gx.ValidationDefinition(
                name=check.name,
                data=frames.add_dataframe_asset(check.name).add_batch_definition_whole_dataframe("all"),
                suite=context.suites.add(gx.ExpectationSuite(check.name, [expectation])),
            )
            outcome = context.validation_definitions.add(validation).run(
                batch_parameters={"dataframe": rows}, result_format="COMPLETE"
            )
            unexpected[check.name] = outcome.results[0].result["unexpected_count"]
        # Built aside, since Great Expectations prunes the folder that it writes to.
        context.build_data_docs()
        shutil.copytree(site, folder, dirs_exist_ok=True)
    return unexpected


def _context(gx: Any, site: str) -> Any:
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
