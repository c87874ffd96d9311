"""County shapes for the report's maps."""

import json
from pathlib import Path

import pandas as pd

from countycast.errors import UserError
from countycast.inputs import archives
from countycast.inputs.layout import FileLayout


def read_shapes(path: Path) -> pd.DataFrame:
    text = archives.decode(path, archives.content(path))
    try:
        usable = bool(json.loads(text)["objects"]["counties"]["geometries"])
    except (ValueError, KeyError, TypeError):
        usable = False
    if not usable:
        raise UserError(f"{path}: is not TopoJSON with a 'counties' object, or is cut short. Download it again.")
    return pd.DataFrame({"topojson": [text]})


LAYOUTS = (FileLayout("shapes", "geography", lambda start: start.lstrip().startswith("{"), read_shapes, "shapes"),)
