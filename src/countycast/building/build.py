"""`countycast build`: runs dbt aside, and publishes the result only if every test passes."""

import sys
import time
from pathlib import Path
from typing import Any

import duckdb

from countycast import warehouse, workspace
from countycast.building import dbt_run, summary
from countycast.errors import UserError


def build(
    settings: dict[str, Any], out: Path, memory_limit: str | None = None, verbose: bool = False, command: str = ""
) -> None:
    started = time.monotonic()
    target = out.resolve() if out.is_symlink() else out  # a link keeps pointing at the warehouse
    if "?" in str(parent := target.absolute().parent):  # it would put the name of its log before the mark
        raise UserError(f"--out: DuckDB cannot write in {parent}, since the folder's name has a '?'. Choose another.")
    with workspace.beside(target) as folder:
        warehouse.refuse_unless_replaceable(target, folder)
        tests_passed = dbt_run.run(settings, folder, memory_limit, verbose, command)
        built = folder / "countycast.duckdb"
        if Path(f"{built}.wal").exists():
            duckdb.connect(built).execute("checkpoint").close()
        with warehouse.opened(built) as connection:
            named = warehouse.build_info(connection)["methods"].split(",") if settings.get("methods") else []
            text = summary.describe(connection, out, tests_passed, time.monotonic() - started, named)
        if warehouse.refuse_unless_replaceable(target, folder):  # it may have appeared meanwhile
            kept = target.rename(target.with_name(f"{target.name}.damaged-{time.strftime('%Y%m%d%H%M%S')}"))
            print(f"warning: {out} was damaged. It is kept as {kept.name}, which you may delete.", file=sys.stderr)
        workspace.replace(built, target)
        # A log left by a writer of the earlier file would be replayed into the new one.
        Path(f"{target}.wal").unlink(missing_ok=True)
    print(text)
