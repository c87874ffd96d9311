"""`countycast compare`: why a new warehouse's projection differs from an old one's."""

import sys
from pathlib import Path

from countycast import warehouse, workspace
from countycast.errors import naming_flags
from countycast.exporting.export import WRITERS, format_from_name
from countycast.query.comparison import compared
from countycast.query.filters import Filters
from countycast.query.source import Source, opened

MOVERS = 5  # of each kind
# Keys of build_info that are not compared. The settings and the files tell the same things better.
NO_SETTINGS = ("build_id", "built_at", "citation", "command", "data", "place_name", "population")
FIGURES = ("old", "new", "revision", "surprise", "outlook")


def _settings(old: dict[str, str], new: dict[str, str]) -> list[str]:
    """A setting that a release did not record was not in use."""
    lines: list[str] = []
    files: dict[str, list[str]] = {"changed": [], "only in the old": [], "only in the new": []}
    for key in sorted((old.keys() | new.keys()) - set(NO_SETTINGS)):
        before, after = old.get(key, ""), new.get(key, "")
        if key.startswith("input_file:"):
            if before.split(" ")[0] != after.split(" ")[0]:  # the checksum
                kind = "changed" if before and after else "only in the old" if before else "only in the new"
                files[kind].append(key.removeprefix("input_file:"))
        elif before != after and not (key not in old and after == "false"):
            lines.append(f"{key}: {before or 'none'} > {after or 'none'}")
    for kind, names in files.items():
        more = f" and {len(names) - MOVERS} more" * (len(names) > MOVERS)
        lines += [f"files {kind}: {', '.join(names[:MOVERS])}{more}"] * bool(names)
    return lines


def _movers(source: Source, query: str) -> list[str]:
    """Of the best method and its default scenario, in the last year."""
    rows = source.rows(f"""
        with told as (
            from ({query}) inner join marts.methods using (method) inner join marts.scenarios using (method, scenario)
            qualify rank() over (order by year desc, rank, not is_default, scenario) = 1
        )
        select *, 100 * difference / nullif(old, 0) as percent from told
        qualify {MOVERS} >= least(
            row_number() over (partition by level = 'county' order by level != 'nation', abs(difference) desc, area),
            if(level = 'county', row_number() over (partition by level order by abs(percent) desc, area), null)
        )
        order by level != 'nation', level = 'county', abs(difference) desc, area
    """)
    names = [row["area_name"] + f", aged {row.get('age_group')}" * ("age_group" in row) for row in rows]
    width = min(max(map(len, names)), 44)
    lines = [
        "The largest changes for {year}, in people and in percent ({method}, {scenario}):".format(**rows[0]),
        " " * (width + 2) + "".join(f"{name:>13}" for name in FIGURES) + f"{'change':>9}",
    ]
    for name, row in zip(names, rows, strict=True):
        cells = "".join(f"{round(row[key]):{'+' * (key not in FIGURES[:2])}13,}" for key in FIGURES)
        change = "" if row["percent"] is None else f"{row['percent']:+z8.1f}%"
        lines.append(f"  {name:{width}.{width}}{cells}{change}")
    return lines


def compare(
    old: Path,
    new: Path,
    out: Path | None = None,
    filters: Filters | None = None,
    file_format: str | None = None,
    ages: list[str] | None = None,
    memory_limit: str | None = None,
) -> None:
    if out:
        warehouse.refuse_as_output(out, old, new)
        file_format = file_format or format_from_name(out)
    with (
        naming_flags(),
        workspace.beside(out) if out else workspace.temporary() as folder,
        opened(old, folder / "old", memory_limit) as earlier,
        opened(new, folder / "new", memory_limit) as later,
    ):
        query, remarks = compared(earlier, later, filters or {}, ages)
        lines = _movers(later, query)
        lines += [
            f"Revision is the change to the estimate of {earlier.info['launch_year']}. Surprise is how the years to "
            f"{later.info['launch_year']} differed from the old projection. Outlook is the rest.",
            "Settings and inputs that differ:",
            *(f"  {line}" for line in _settings(earlier.info, later.info) or ["none"]),
        ]
        if out and file_format:
            count = WRITERS[file_format](later.connection, query, folder / "comparison")
            workspace.replace(folder / "comparison", out)
            is_made_up = "true" in (earlier.info["is_made_up"], later.info["is_made_up"])
            lines.append(f"Wrote {count:,} rows{' of made-up data' * is_made_up} to {out}.")
    for remark in remarks:
        print(f"warning: {remark}", file=sys.stderr)
    print("\n".join(lines))
