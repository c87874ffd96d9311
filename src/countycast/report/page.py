"""Puts the page together from its parts."""

import json
import re
from importlib.resources import files
from pathlib import Path

from plotly.offline import get_plotlyjs

from countycast import warehouse, workspace
from countycast.errors import naming_flags
from countycast.file_endings import warn_if_misnamed
from countycast.report.content import gather
from countycast.report.packing import compress

SCRIPTS = (
    "data.js", "places.js", "charts.js", "county.js", "drivers.js", "measures.js", "table.js", "what_if.js", "zones.js",
    "accuracy.js", "search.js", "findings.js", "main.js",
)  # fmt: skip


def _asset(name: str) -> str:
    return (files(__package__) / "assets" / name).read_text("utf-8")


def write_report(source: Path, out: Path, memory_limit: str | None = None) -> None:
    warehouse.refuse_as_output(out, source)
    with (
        naming_flags(),
        workspace.beside(out) as folder,
        warehouse.opened(source, memory_limit=memory_limit, temp_directory=str(folder)) as connection,
    ):
        parts = {
            "style": _asset("report.css"),
            # With "<" escaped, no name can close the script element that holds it.
            "content": json.dumps(gather(connection), separators=(",", ":"), allow_nan=False).replace("<", "\\u003c"),
            "plotly": compress(get_plotlyjs().encode()),
            "scripts": "\n".join(map(_asset, SCRIPTS)),
        }
        page = re.sub(r"/\*\{(\w+)\}\*/", lambda slot: parts[slot[1]], _asset("report.html"))
        (folder / "report").write_text(page, "utf-8")
        workspace.replace(folder / "report", out)
    warn_if_misnamed(out, ".html")
    print(f"Wrote {out} ({out.stat().st_size / 1e6:.1f} MB). Open the file in a browser.")
