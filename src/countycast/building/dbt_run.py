"""Runs `dbt build` in this process, with progress, and turns a failure into one message."""

import json
import os
import re
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from unittest.mock import patch

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner
from dbt.contracts.graph.manifest import Manifest
from dbt_common.exceptions import DbtRuntimeError
from tqdm import tqdm

from countycast import imports, shell
from countycast.building import manifest_cache, selection
from countycast.building.spent_steps import SpentSteps
from countycast.errors import UserError
from countycast.inputs.inventory import find_files
from countycast.project import COMMAND_VARIABLE, PROJECT_DIR
from countycast.warehouse import DISK_FULL, NO_ROOM

SECONDS_BETWEEN_LOG_LINES = 15
SWITCHES = ("keep_races", "rebase_controls", "adjustments")  # a released name; macros/is_needed.sql has the rule


class Progress:
    """A bar on a terminal; in a log, a line now and then."""

    def __init__(self) -> None:
        self.bar = tqdm(disable=None, leave=False, desc="Starting dbt", bar_format="{l_bar}{bar}| {elapsed}")
        self.finished = 0
        self.started = self.last_line = time.monotonic()

    def __call__(self, event: Any) -> None:
        if event.info.name == "NodeFinished" and event.data.node_info.materialized != "ephemeral":
            self.finished += 1
            self.bar.update()
        elif event.info.name == "LogStartLine":
            step = event.data.node_info.node_name
            self.bar.total = event.data.total
            self.bar.set_description(f"{step:40.40}")
            now = time.monotonic()
            if self.bar.disable and now - self.last_line >= SECONDS_BETWEEN_LOG_LINES:
                self.last_line = now
                print(
                    f"{now - self.started:4.0f} s  {self.finished}/{event.data.total}  {step}",
                    file=sys.stderr,
                )


class FirstFailure:
    """Keeps the first failure, and turns away every step after it.

    dbt's --fail-fast interrupts the other threads instead, and fails itself when one has just closed its connection.
    """

    def __init__(self) -> None:
        self.step = "dbt"
        self.message: str | None = None

    def __call__(self, event: Any) -> None:
        if self.message is not None and event.info.name == "NodeCompiling":
            raise DbtRuntimeError(f"Not run, because {self.step} failed.")
        if (
            self.message is None
            and event.info.name == "NodeFinished"
            and event.data.run_result.status in ("error", "fail")
        ):
            self.step, self.message = event.data.node_info.node_name, event.data.run_result.message


@contextmanager
def _confined_to(folder: Path, memory_limit: str | None, command: str) -> Iterator[None]:
    """Everything that the build writes, temporary files included, goes where a clean-up will find it."""
    # A variable meant for the user's own dbt could turn off the tests.
    environment = {name: value for name, value in os.environ.items() if not name.upper().startswith("DBT_")} | {
        "COUNTYCAST_BUILD_DIR": str(folder),
        COMMAND_VARIABLE: command,
        # Nothing reads the steps afterwards, so they need not be compressed to disk.
        "COUNTYCAST_WORK_DATABASE": ":memory:",
        "DO_NOT_TRACK": "1",
        "PYTHON_DOTENV_DISABLED": "1",  # dbt 1.12 would read those variables from a .env file
    }
    if memory_limit:
        environment["COUNTYCAST_MEMORY_LIMIT"] = memory_limit
    with patch.dict(os.environ, environment, clear=True), patch.object(tempfile, "tempdir", str(folder)):
        yield


def _unrendered(value: Any) -> Any:
    """dbt renders a text var as Jinja, which a path or a name must survive."""
    if isinstance(value, str) and "{" in value:
        return value.replace("{", "{{ '{' }}")
    return value


def _explain(step: str, message: str) -> UserError:
    if problem := re.search(r"Error: countycast: (.*)", message, re.DOTALL):
        # dbt indents each line, and a proposed description has several.
        return UserError("\n".join(line.strip() for line in problem[1].strip().splitlines()))
    if DISK_FULL.search(message):
        return UserError(NO_ROOM)
    if "Out of Memory" in message:
        return UserError(f"{step} ran out of memory or disk. Raise --memory-limit, or free space beside --out.")
    lines = [line.strip() for line in message.strip().splitlines()]
    cause = next((line for line in reversed(lines) if "Error" in line), lines[-1])
    return UserError(f"{step} failed: {cause[:300]}. Nothing was published; --verbose shows dbt's log.")


def _with_inputs_found(settings: dict[str, Any]) -> dict[str, Any]:
    """Turns off the switches of the models that would have no file to read."""
    folders = [folder for folder, _ in find_files(settings.get("data", ""), settings.get("population", []))]
    return settings | {
        "adjustments": "adjustments" in folders and settings.get("adjustments", True),
        "has_assumptions": "assumptions" in folders,
        "has_controls": "controls" in folders or "components" in folders,
        "has_households": "households" in folders,
        "has_measures": "measures" in folders or bool(settings.get("measures")),
        "has_several_histories": folders.count("population") > 1,
    }


def _arguments(settings: dict[str, Any], folder: Path, verbose: bool) -> list[str]:
    return [
        *("--project-dir", str(PROJECT_DIR), "--profiles-dir", str(PROJECT_DIR)),
        *("--profile", "countycast", "--target", "local"),
        *("--target-path", str(folder / "target"), "--log-path", str(folder / "logs")),
        *("--vars", json.dumps({name: _unrendered(value) for name, value in settings.items()}, ensure_ascii=False)),
        *("--log-level", "info" if verbose else "none", "--log-level-file", "none"),
        *("--no-partial-parse", "--no-write-json", "--use-fast-test-edges", "--no-send-anonymous-usage-stats"),
    ]


def _manifest(settings: dict[str, Any], folder: Path, verbose: bool) -> Manifest:
    shaping = {"compact": bool(settings.get("compact"))}  # the one var that changes which models there are

    def parse() -> Manifest:
        outcome: Any = dbtRunner().invoke(["parse", *_arguments(shaping, folder, verbose)])
        if not outcome.success:
            raise _explain("dbt", str(outcome.exception))
        return outcome.result

    return manifest_cache.parsed(str(shaping), parse)


def run(settings: dict[str, Any], folder: Path, memory_limit: str | None, verbose: bool, command: str = "") -> int:
    """Builds into `folder`, and returns the number of data tests that passed.

    build_info records the `command`. A caller in Python has none, so the dbt command for its settings is recorded.
    """
    command = command or shell.join(["dbt", "build", "--vars", json.dumps(settings, ensure_ascii=False)])
    settings = _with_inputs_found(settings)
    progress, failure = None if verbose else Progress(), FirstFailure()
    with _confined_to(folder, memory_limit, command):
        try:
            manifest = _manifest(settings, folder, verbose)
            idle = selection.idle_tags(manifest, settings)
            runner = dbtRunner(
                manifest, callbacks=[failure, SpentSteps(manifest, idle), *([progress] if progress else [])]
            )
            outcome: Any = runner.invoke(["build", *_arguments(settings, folder, verbose), *selection.flags(idle)])
        finally:
            DuckDBConnectionManager.close_all_connections()
            imports.Plugin.connection = None
            if progress:
                progress.bar.close()
    if not outcome.success:
        raise _explain(failure.step, failure.message or str(outcome.exception))
    return sum(result.status == "pass" for result in outcome.result.results)
