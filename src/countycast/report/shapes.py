"""County shapes for Plotly, which takes GeoJSON in degrees."""

import json
from typing import Any

import numpy as np
from numpy.typing import NDArray

FLAT_MAP_DEGREES = 10  # so close to the equator, the globe is flat enough
MOST_PIXELS = 10_000


def _arcs(topology: dict[str, Any]) -> list[NDArray[np.float64]]:
    arcs = [np.array(arc, float)[:, :2] for arc in topology["arcs"]]
    if transform := topology.get("transform"):
        return [arc.cumsum(axis=0) * transform["scale"] + transform["translate"] for arc in arcs]
    return arcs


def _ring(indexes: list[int], arcs: list[NDArray[np.float64]], is_outer: bool) -> list[list[float]]:
    pieces = [arcs[index] if index >= 0 else arcs[~index][::-1] for index in indexes]
    points = np.concatenate([pieces[0], *(piece[1:] for piece in pieces[1:])]).round(4)
    x, y = points.T
    twice_the_area = (x[:-1] * y[1:] - x[1:] * y[:-1]).sum()
    if abs(twice_the_area) < 1e-9:
        return []
    # On a globe, a ring that runs the wrong way around encloses everything else.
    return list((points if (twice_the_area < 0) == is_outer else points[::-1]).tolist())


def county_map(topojson: str, county_codes: set[str]) -> dict[str, Any] | None:
    """The shapes of these counties and the projection to draw them in; None if it has under half of them."""
    topology = json.loads(topojson)
    arcs = _arcs(topology)
    extent = np.abs(np.concatenate(arcs)).max(axis=0)
    is_projected = extent[0] > 180 or extent[1] > 90
    if is_projected:
        points = np.concatenate(arcs)
        # On a screen y runs downward, and in meters or feet upward.
        scale = np.array([1, -1 if extent.max() < MOST_PIXELS else 1]) * FLAT_MAP_DEGREES / np.ptp(points, axis=0).max()
        corner = points.min(axis=0)
        arcs = [(arc - corner) * scale for arc in arcs]
    features = []
    for shape in topology["objects"]["counties"]["geometries"]:
        code = str(shape.get("id")).zfill(5)
        if code in county_codes and shape.get("type") in ("Polygon", "MultiPolygon"):
            parts = shape["arcs"] if shape["type"] == "MultiPolygon" else [shape["arcs"]]
            rings = [[_ring(ring, arcs, position == 0) for position, ring in enumerate(part)] for part in parts]
            polygons = [[ring for ring in part if ring] for part in rings if part[0]]
            if polygons:
                features.append(
                    {
                        "type": "Feature",
                        "id": code,
                        "geometry": {"type": "MultiPolygon", "coordinates": polygons},
                    }
                )
    if len(features) < len(county_codes) / 2:
        return None
    projection = "equirectangular" if is_projected else "albers usa"
    return {"type": "FeatureCollection", "features": features, "projection": projection}
