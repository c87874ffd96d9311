"""Runs `dbt build` in this process, shows its progress, and turns a failure into one message for the user.

Start at `run`, at the end of the file. A *step* is one of dbt's models, seeds or tests.
"""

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
from countycast.building.step_dropping import StepDropper
from countycast.errors import UserError
from countycast.inputs.inventory import find_files
from countycast.progress import SECONDS_BETWEEN_LOG_LINES
from countycast.project import COMMAND_VARIABLE, PROJECT_DIR
from countycast.warehouse import DISK_FULL, NO_ROOM

STEP_NAME_WIDTH = 40  # fixed, so that the progress bar does not jump from step to step
LONGEST_CAUSE = 300  # in characters; dbt's message may quote a whole query
# Unused, and kept only because the name was released. The macro is_asked_for decides what a switch turns on.
SWITCHES = ("keep_races", "rebase_controls", "adjustments")


class Progress:
    """A callback for dbt's events that shows progress: as a bar on a terminal, or as an occasional line in a log."""

    def __init__(self) -> None:
        # With disable=None, tqdm turns the bar off unless it is writing to a terminal.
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
            self.bar.set_description(f"{step:{STEP_NAME_WIDTH}.{STEP_NAME_WIDTH}}")
            now = time.monotonic()
            if self.bar.disable and now - self.last_line >= SECONDS_BETWEEN_LOG_LINES:
                self.last_line = now
                print(
                    f"{now - self.started:4.0f} s  {self.finished}/{event.data.total}  {step}",
                    file=sys.stderr,
                )


class FirstFailure:
    """A callback for dbt's events that records the first failure, and stops every later step from starting.

    dbt's --fail-fast interrupts the other threads instead, and fails itself when one has just closed its connection.
    """

    def __init__(self) -> None:
        self.step = "dbt"
        self.message: str | None = None

    def __call__(self, event: Any) -> None:
        if self.message is not None:
            if event.info.name == "NodeCompiling":
                raise DbtRuntimeError(f"Not run, because {self.step} failed.")
        elif event.info.name == "NodeFinished" and event.data.run_result.status in ("error", "fail"):
            self.step, self.message = event.data.node_info.node_name, event.data.run_result.message


@contextmanager
def _build_environment(folder: Path, memory_limit: str | None, command: str) -> Iterator[None]:
    """Sets the environment variables for dbt, and sends all that it writes, temporary files too, into `folder`."""
    # A variable meant for the user's own dbt could turn off the tests.
    environment = {name: value for name, value in os.environ.items() if not name.upper().startswith("DBT_")}
    environment |= {
        "COUNTYCAST_BUILD_DIR": str(folder),
        COMMAND_VARIABLE: command,
        # Nothing reads the intermediate tables afterward, so they need not be compressed to disk.
        "COUNTYCAST_WORK_DATABASE": ":memory:",
        "DO_NOT_TRACK": "1",
        "PYTHON_DOTENV_DISABLED": "1",  # dbt 1.12 would read those variables from a .env file
    }
    if memory_limit:
        environment["COUNTYCAST_MEMORY_LIMIT"] = memory_limit
    with patch.dict(os.environ, environment, clear=True), patch.object(tempfile, "tempdir", str(folder)):
        yield


def _escape_jinja(value: Any) -> Any:
    """Escapes the braces in a text var. dbt renders vars as Jinja, which would change a path or name that has any."""
    if isinstance(value, str) and "{" in value:
        return value.replace("{", "{{ '{' }}")
    return value


def _explain(step: str, message: str) -> UserError:
    """Returns the error to show the user for dbt's message about a failed step."""
    # Our own models mark a message that was written for the user with "countycast:".
    if problem := re.search(r"Error: countycast: (.*)", message, re.DOTALL):
        # dbt indents each line, and such a message may have several.
        return UserError("\n".join(line.strip() for line in problem[1].strip().splitlines()))
    if DISK_FULL.search(message):
        return UserError(NO_ROOM)
    if "Out of Memory" in message:
        return UserError(
            f"the build ran out of memory or disk space in the step {step}, so no warehouse was written. "
            "Raise --memory-limit, or free some space on the disk that --out is on."
        )
    lines = [line.strip() for line in message.strip().splitlines()]
    cause = next((line for line in reversed(lines) if "Error" in line), lines[-1])
    return UserError(
        f"the build failed in the step {step}, so no warehouse was written. "
        f"The cause was: {cause[:LONGEST_CAUSE].rstrip('.')}. Build again with --verbose to see dbt's full log."
    )


def _with_inputs_found(settings: dict[str, Any]) -> dict[str, Any]:
    """Adds the vars that say which kinds of input exist, so that models with no file to read can be skipped."""
    # The folder of each input file, so a folder appears as many times as it has files.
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
    """Returns the command-line arguments that `dbt parse` and `dbt build` share."""
    dbt_vars = {name: _escape_jinja(value) for name, value in settings.items()}
    return [
        *("--project-dir", str(PROJECT_DIR), "--profiles-dir", str(PROJECT_DIR)),
        *("--profile", "countycast", "--target", "local"),
        *("--target-path", str(folder / "target"), "--log-path", str(folder / "logs")),
        *("--vars", json.dumps(dbt_vars, ensure_ascii=False)),
        *("--log-level", "info" if verbose else "none", "--log-level-file", "none"),
        *("--no-partial-parse", "--no-write-json", "--use-fast-test-edges", "--no-send-anonymous-usage-stats"),
    ]


def _manifest(settings: dict[str, Any], folder: Path, verbose: bool) -> Manifest:
    """Returns the parsed dbt project, from the cache if it is there."""
    # Only this var changes which models there are, so builds with any other settings can share a manifest.
    parse_settings = {"compact": bool(settings.get("compact"))}

    def parse() -> Manifest:
        outcome: Any = dbtRunner().invoke(["parse", *_arguments(parse_settings, folder, verbose)])
        if not outcome.success:
            raise _explain("dbt", str(outcome.exception))
        outcome.result.unit_tests.clear()  # this command never runs them, and every build would have to load them
        return outcome.result

    return manifest_cache.parsed(str(parse_settings), parse)


def run(settings: dict[str, Any], folder: Path, memory_limit: str | None, verbose: bool, command: str = "") -> int:
    """Builds into `folder`, and returns the number of data tests that passed.

    build_info records the `command`. A caller in Python has none, so the dbt command for its settings is recorded.
    """
    command = command or shell.join(["dbt", "build", "--vars", json.dumps(settings, ensure_ascii=False)])
    settings = _with_inputs_found(settings)
    progress = None if verbose else Progress()  # a verbose build shows dbt's own log instead
    failure = FirstFailure()
    with _build_environment(folder, memory_limit, command):
        try:
            manifest = _manifest(settings, folder, verbose)
            idle = selection.idle_tags(manifest, settings)
            runner = dbtRunner(
                manifest, callbacks=[failure, StepDropper(manifest, idle), *([progress] if progress else [])]
            )
            outcome: Any = runner.invoke(["build", *_arguments(settings, folder, verbose), *selection.flags(idle)])
        finally:
            # dbt leaves the database open, and the caller must be able to open and move its file.
            DuckDBConnectionManager.close_all_connections()
            imports.Plugin.connection = None
            if progress:
                progress.bar.close()
    if not outcome.success:
        raise _explain(failure.step, failure.message or str(outcome.exception))
    return sum(result.status == "pass" for result in outcome.result.results)
