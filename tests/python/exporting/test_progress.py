"""The progress of a slow command: what it shows in a log and on a terminal, and when it shows nothing."""

import io
import re
import sys
import time
from contextlib import contextmanager

import duckdb
import pytest

import countycast
from countycast import progress
from countycast.exporting.export import export

LONGEST_WAIT = 30  # seconds, after which a test fails


class Screen(io.StringIO):
    def __init__(self, is_terminal):
        super().__init__()
        self.isatty = lambda: is_terminal

    def wait_for(self, text):
        deadline = time.monotonic() + LONGEST_WAIT
        while text not in self.getvalue():
            assert time.monotonic() < deadline, self.getvalue()
            time.sleep(0.01)


@pytest.fixture
def screen(monkeypatch):
    """Makes every command count as slow. Returns a function that puts a log or a terminal in place of stderr."""
    for name in ("QUIET_SECONDS", "SECONDS_BETWEEN_REDRAWS", "SECONDS_BETWEEN_LOG_LINES"):
        monkeypatch.setattr(progress, name, 0.001)

    def attach(is_terminal=False):
        monkeypatch.setattr(sys, "stderr", Screen(is_terminal))
        return sys.stderr

    return attach


def test_a_quick_command_shows_nothing(capsys):
    with progress.shown("Exporting"):
        assert list(progress.counted("abc", "Spelling", 3)) == ["a", "b", "c"]
    assert capsys.readouterr() == ("", "")


def test_a_log_gets_plain_lines_of_the_latest_step(screen):
    log = screen()
    with progress.shown("Exporting"):
        for done in progress.counted(range(4), "Counting", 4):
            log.wait_for(f"Counting: {25 * done}%\n")
    assert all(re.fullmatch(r" *\d+ s  (Exporting|Counting: \d+%)", line) for line in log.getvalue().splitlines())


def test_a_terminal_gets_a_bar_that_is_wiped_before_an_error(screen):
    terminal = screen(is_terminal=True)
    with pytest.raises(KeyError), progress.shown("Exporting"):
        terminal.wait_for(" s  Exporting |")
        raise KeyError
    assert "\n" not in terminal.getvalue()
    assert re.search(r"\r +\r$", terminal.getvalue())


def test_the_clock_runs_during_one_long_query(screen):
    log = screen()
    with duckdb.connect() as connection, progress.shown("Exporting"), progress.querying(connection, "Summing"):
        connection.create_function("waits", lambda: log.wait_for("Summing") or 1, [], "int", side_effects=True)
        assert connection.execute("select waits()").fetchall() == [(1,)]


@pytest.mark.parametrize(("ending", "last_step"), [("csv", "Writing"), ("parquet", "Writing"), ("xlsx", "Writing")])
def test_an_export_names_its_steps(demo, screen, monkeypatch, tmp_path, ending, last_step):
    log, running = screen(), progress._running

    @contextmanager
    def until_shown(step):
        with running(step):
            log.wait_for(step[0])
            yield

    monkeypatch.setattr(progress, "_running", until_shown)
    export(demo.path, None, tmp_path / f"out.{ending}", "county_projections", {"year": ["2021-2024"]})
    assert re.search(rf"Working out the figures: \d+%.* s  {last_step} ", log.getvalue(), re.DOTALL)


def test_a_table_in_python_is_silent(demo, screen):
    log = screen()
    with countycast.connect(demo.path) as warehouse:
        assert len(warehouse.table("county_projections", year="2021-2024"))
    assert log.getvalue() == ""
