"""Shows the progress of a command that may be slow, on stderr: as a bar on a terminal, or as occasional lines in a log.

A command opens `shown`. Any code that it calls may then name its step, with `counted` or `querying`. Outside `shown`
those two do nothing, so the same code is silent under `countycast.connect`. A quick command shows nothing.

    with progress.shown("Reading the warehouse"):
        for row in progress.counted(rows, "Writing the sheet Totals", total=row_count):
            ...
"""

import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from duckdb import DuckDBPyConnection
from tqdm import tqdm

QUIET_SECONDS = 3.0  # a command that ends sooner shows no progress
SECONDS_BETWEEN_REDRAWS = 0.2
SECONDS_BETWEEN_LOG_LINES = 15

Item = TypeVar("Item")
# A step's name, and a function that returns the share of it that is done, or None if that is unknown.
Step = tuple[str, Callable[[], float | None]]

# The steps that have begun and not ended. The last one is shown.
_open_steps: ContextVar[list[Step] | None] = ContextVar("open_steps", default=None)


def _display(steps: list[Step], has_ended: threading.Event) -> None:
    """Shows the latest step until the command ends. It has its own thread, so the clock runs during a long query."""
    started = time.monotonic()
    if has_ended.wait(QUIET_SECONDS):
        return
    # With disable=None, tqdm turns the bar off unless it is writing to a terminal.
    with tqdm(total=1, disable=None, leave=False, bar_format="{desc} |{bar}|") as bar:
        while True:
            name, share_done = steps[-1]
            share = share_done()
            line = f"{time.monotonic() - started:4.0f} s  {name}" + ("" if share is None else f": {share:.0%}")
            if bar.disable:
                print(line, file=sys.stderr)
            else:
                bar.n = share or 0
                bar.set_description_str(line)
            if has_ended.wait(SECONDS_BETWEEN_LOG_LINES if bar.disable else SECONDS_BETWEEN_REDRAWS):
                return


@contextmanager
def shown(name: str) -> Iterator[None]:
    """Shows the block's progress, once it has run for a few seconds. `name` is shown when no other step is running."""
    steps: list[Step] = [(name, lambda: None)]
    has_ended = threading.Event()
    display = threading.Thread(target=_display, args=(steps, has_ended), daemon=True)
    token = _open_steps.set(steps)
    display.start()
    try:
        yield
    finally:
        has_ended.set()
        display.join()  # so that the bar is gone before the command prints its result or its error
        _open_steps.reset(token)


@contextmanager
def _running(step: Step) -> Iterator[None]:
    steps = _open_steps.get() or []
    steps.append(step)
    try:
        yield
    finally:
        steps.remove(step)


def counted(items: Iterable[Item], name: str, total: int) -> Iterator[Item]:
    """Yields the items, as the step `name`. Its progress is the share of the `total` that the caller has dealt with."""
    done = 0
    with _running((name, lambda: done / total if total else None)):
        for item in items:
            yield item
            done += 1


@contextmanager
def querying(connection: DuckDBPyConnection, name: str) -> Iterator[None]:
    """Makes the block the step `name`. Its progress is DuckDB's estimate for the query that is running."""

    def share_done() -> float | None:
        percent = connection.query_progress()  # negative if DuckDB has no estimate
        return min(percent / 100, 1) if percent >= 0 else None

    # DuckDB makes its estimate only while its own bar is on, so the bar is turned on but not printed.
    connection.execute("set enable_progress_bar_print = false; set enable_progress_bar = true")
    with _running((name, share_done)):
        yield


def warn(message: str) -> None:
    """Prints a warning on a line of its own, above the bar if there is one."""
    tqdm.write(f"warning: {message}", file=sys.stderr)
