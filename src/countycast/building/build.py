"""`countycast build`: runs dbt in a scratch folder, and publishes the warehouse only if every test passes."""

import sys
import time
from pathlib import Path
from typing import Any

import duckdb

from countycast import warehouse, workspace
from countycast.building import dbt_run, summary
from countycast.errors import UserError


def _refuse_question_mark_in_folder(target: Path) -> None:
    """Refuses a folder whose path has a '?', because DuckDB would put its log's ending before that mark."""
    parent = target.absolute().parent
    if "?" in str(parent):
        raise UserError(
            f"--out: DuckDB cannot write in {parent}, because that path has a question mark. Choose another folder."
        )


def _write_ahead_log(database: Path) -> Path:
    """Returns the path at which DuckDB keeps changes that it has not yet written into the database's own file."""
    return Path(f"{database}.wal")


def _publish(built: Path, target: Path, out: Path, scratch: Path) -> None:
    """Moves the new warehouse to the target. A damaged file that is in the way is kept under another name."""
    # This was checked before the build too, but a file may have appeared since.
    is_damaged = warehouse.refuse_unless_replaceable(target, scratch)
    if is_damaged:
        kept = target.rename(target.with_name(f"{target.name}.damaged-{time.strftime('%Y%m%d%H%M%S')}"))
        print(
            f"warning: the earlier {out} was damaged, so it was renamed {kept.name}. Delete it if you do not need it.",
            file=sys.stderr,
        )
    workspace.replace(built, target)
    # A log left by a writer of the earlier file would be replayed into the new one.
    _write_ahead_log(target).unlink(missing_ok=True)


def build(
    settings: dict[str, Any], out: Path, memory_limit: str | None = None, verbose: bool = False, command: str = ""
) -> None:
    """Builds a warehouse at `out`, and prints a summary of it. If the build fails, `out` is left as it was.

    `settings` are dbt's vars. `command` is what the user typed, which the warehouse records.
    """
    started = time.monotonic()
    target = out.resolve() if out.is_symlink() else out  # a link keeps pointing at the warehouse
    _refuse_question_mark_in_folder(target)
    with workspace.beside(target) as scratch:
        warehouse.refuse_unless_replaceable(target, scratch)
        tests_passed = dbt_run.run(settings, scratch, memory_limit, verbose, command)
        built = scratch / "countycast.duckdb"
        if _write_ahead_log(built).exists():  # only the database's own file is published, so it must hold everything
            duckdb.connect(built).execute("checkpoint").close()
        with warehouse.opened(built) as connection:
            named_methods = warehouse.build_info(connection)["methods"].split(",") if settings.get("methods") else []
            summary_text = summary.describe(connection, out, tests_passed, time.monotonic() - started, named_methods)
        _publish(built, target, out, scratch)
    print(summary_text)
