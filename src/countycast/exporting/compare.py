"""`countycast compare`: explains why one projection differs from another, and can write every place's figures.

`query/comparison` works out the differences, and `compare_summary.py` words them. This module opens the warehouses and
writes the files.
"""

from contextlib import ExitStack
from pathlib import Path

from countycast import progress, warehouse, workspace
from countycast.errors import UserError, naming_flags
from countycast.exporting.compare_summary import summary
from countycast.exporting.export import WRITERS, format_from_name, rows_written
from countycast.file_endings import warn_if_misnamed
from countycast.query.comparison.assumptions import differing_assumptions
from countycast.query.comparison.parts import differences_in_parts
from countycast.query.comparison.scope import Scope, scope_of
from countycast.query.filters import Filters
from countycast.query.source import opened


def _file_of_assumptions(out: Path) -> Path:
    """Returns the name of the second file, such as changes.assumptions.csv beside changes.csv."""
    return out.with_name(f"{out.stem}.assumptions{out.suffix}")


def _write_files(scope: Scope, queries: dict[Path, str], file_format: str, scratch: Path) -> list[str]:
    """Writes each query's rows to its file, and returns the lines that say so. All are made before any is replaced."""
    drafts = {path: scratch / f"draft_{number}" for number, path in enumerate(queries)}
    write, connection = WRITERS[file_format], scope.new.source.connection
    with progress.querying(connection, "Writing the files"):
        row_counts = {path: write(connection, query, drafts[path]) for path, query in queries.items()}
    workspace.replace_all({draft: path for path, draft in drafts.items()})
    is_made_up = any(side.source.info["is_made_up"] == "true" for side in (scope.old, scope.new))
    return [rows_written(row_count, path, is_made_up) for path, row_count in row_counts.items()]


def compare(
    old: Path,
    new: Path | None = None,
    out: Path | None = None,
    filters: Filters | None = None,
    file_format: str | None = None,
    ages: list[str] | None = None,
    memory_limit: str | None = None,
    against: str | None = None,
) -> None:
    """Prints the largest differences between two projections, their causes, and the assumptions that differ.

    The projections are those of the warehouses `old` and `new`. With `against`, the old projection is that scenario,
    and `new` may be left out to compare the scenarios of one warehouse. With `out`, also writes every difference to
    that file, and every assumption that differs to a file beside it.
    """
    if new is None and against is None:
        raise UserError(
            "there is nothing to compare this warehouse with. Name a second warehouse, or compare two of its "
            "scenarios, as in --scenario High --against Low."
        )
    if out:
        warehouse.refuse_as_output(out, old, new or old)
        warehouse.refuse_as_output(_file_of_assumptions(out), old, new or old)
        file_format = file_format or format_from_name(out)

    with naming_flags(), ExitStack() as stack:
        scratch = stack.enter_context(workspace.beside(out) if out else workspace.temporary())
        old_source = stack.enter_context(opened(old, scratch / "old", memory_limit))
        new_source = stack.enter_context(opened(new, scratch / "new", memory_limit)) if new else old_source
        stack.enter_context(progress.shown("Comparing the projections"))
        scope = scope_of(old_source, new_source, filters or {}, ages, against)
        differences, assumptions = differences_in_parts(scope), differing_assumptions(scope)
        lines = summary(scope, differences, assumptions, is_written=bool(out))
        if out and file_format:
            queries = {out: differences, _file_of_assumptions(out): assumptions}
            lines += ["", *_write_files(scope, queries, file_format, scratch)]

    for warning in scope.warnings:
        progress.warn(warning)
    if out:
        warn_if_misnamed(out, f".{file_format}")
    print("\n".join(lines))
