"""County shapes for the report's maps, from TopoJSON or GeoJSON. Both are kept as TopoJSON with a `counties` object."""

import json
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

import pandas as pd

from countycast.errors import UserError
from countycast.inputs.columns.layout import FileLayout
from countycast.inputs.tables import archives
from countycast.inputs.tables.table import Note, column_key
from countycast.inputs.values import labels
from countycast.wording import agreeing

Shape = dict[str, Any]

CODE_PROPERTY = re.compile(r"(aff)?geoid(\d\d)?|(county)?fips(code)?|geoidfq|id")
SPLIT_CODE = (re.compile(r"state(fp|fips)?(\d\d)?"), re.compile(r"county(fp|fips)?(\d\d)?"))


def _code(shape: Shape) -> str | None:
    properties = {column_key(name): str(value) for name, value in (shape.get("properties") or {}).items()}
    state, county = (
        next((value for name, value in properties.items() if pattern.fullmatch(name) and value.isdigit()), "")
        for pattern in SPLIT_CODE
    )
    # A feature's own id is often a row number, so it comes last.
    given = [value for name, value in properties.items() if CODE_PROPERTY.fullmatch(name) and name != "id"]
    given += [state.zfill(2) + county.zfill(3)] if state and county else []
    for value in (*given, str(shape.get("id")), properties.get("id", "")):
        with suppress(ValueError):
            return labels.county(value)
    return None


def _as_topology(features: list[Shape]) -> Shape:
    arcs: list[Any] = []

    def rings(polygon: list[Any]) -> list[list[int]]:
        arcs.extend(polygon)
        return [[index] for index in range(len(arcs) - len(polygon), len(arcs))]

    shapes = []
    for feature in features:
        geometry = feature.get("geometry") or {}
        if geometry.get("type") in ("Polygon", "MultiPolygon"):
            polygons = [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]
            shapes.append({"type": "MultiPolygon", "id": _code(feature), "arcs": list(map(rings, polygons))})
    return {"type": "Topology", "arcs": arcs, "objects": {"counties": {"geometries": shapes}}}


def read_shapes(path: Path) -> pd.DataFrame:
    try:
        content = json.loads(archives.decode(path, archives.content(path)))
        topology = _as_topology(content["features"]) if "features" in content else content
        layers = [layer.get("geometries", []) for layer in topology["objects"].values()]
        coded = [[shape | {"id": code} for shape in layer if (code := _code(shape))] for layer in layers]
        counties, _ = max(coded, key=len), topology["arcs"][0]
        left_out = sum(map(len, layers)) - len(counties)
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise UserError(
            f"{path}: the file is cut short, or is not GeoJSON or TopoJSON with polygons. Download the file again."
        ) from error
    if not counties:
        raise UserError(
            f"{path}: no shape has a five-digit county FIPS code, so the shapes cannot be matched to counties. "
            "Give each shape its county's code, as its id or as a GEOID property."
        )
    topology["objects"] = {"counties": {"type": "GeometryCollection", "geometries": counties}}
    rows = pd.DataFrame({"topojson": [json.dumps(topology, separators=(",", ":"))]})
    if left_out:
        one_shape = "1 shape is left out, because it is not a county."
        many_shapes = f"{left_out:,} shapes are left out, because they are not counties."
        rows.attrs["notes"] = [Note(agreeing(left_out, one_shape, many_shapes))]
    return rows


LAYOUTS = (FileLayout("shapes", "geography", lambda start: start.lstrip().startswith("{"), read_shapes, "shapes"),)
