"""The map of Examplia: three states of twelve counties, on a grid. No real state has their codes."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any

import pandas as pd

STATES = {
    91: ("Makebelieve", "Farm Decline Town Empty Farm Prison Town Boom College Town Suburb Suburb"),
    92: ("Pretendia", "Decline Town Suburb City Farm College Suburb Suburb Farm Decline Town Retirement"),
    93: (
        "Fictionland",
        "Suburb City Suburb Retirement Town Suburb College Retirement Prison Farm Boom Decline",
    ),
}
COLUMNS_PER_STATE, ROWS = 3, 4
SPLIT_PARENT, SPLIT_CHILD, SPLIT_YEAR = 91021, 91023, 2003


@dataclass(frozen=True)
class County:
    code: int
    kind: str
    column: int
    row: int

    @property
    def name(self) -> str:
        return f"Made-up {self.kind} County {self.code // 1000 - 90}{self.code % 1000 // 2 + 1:02d}"

    @property
    def state_name(self) -> str:
        return STATES[self.code // 1000][0]


COUNTIES = [
    County(state * 1000 + 2 * place + 1, kind, order * COLUMNS_PER_STATE + place // ROWS, place % ROWS)
    for order, (state, (_, kinds)) in enumerate(STATES.items())
    for place, kind in enumerate(kinds.split())
]


def tables() -> Iterator[tuple[str, str, pd.DataFrame]]:
    """Each geography file's name, delimiter and rows."""
    areas = {"City": 180.0, "Suburb": 420.0, "Empty": 2600.0, "Farm": 1300.0}
    yield (
        "gazetteer.txt",
        "\t",
        pd.DataFrame(
            {
                "USPS": "ZZ",
                "GEOID": county.code,
                "NAME": county.name,
                "ALAND_SQMI": areas.get(county.kind, 760.0),
            }
            for county in COUNTIES
        ),
    )
    yield (
        "place_names.csv",
        ",",
        pd.DataFrame(
            {"county_fips": county.code, "county_name": county.name, "state_name": county.state_name}
            for county in COUNTIES
        ),
    )
    yield (
        "county_adjacency.txt",
        "|",
        pd.DataFrame(
            {
                "County Name": one.name,
                "County GEOID": one.code,
                "Neighbor Name": other.name,
                "Neighbor GEOID": other.code,
            }
            for one, other in product(COUNTIES, repeat=2)
            if max(abs(one.column - other.column), abs(one.row - other.row)) <= 1
        ),
    )
    yield (
        "commuting_zones.csv",
        ",",
        pd.DataFrame(
            {
                "county_fips": county.code,
                "commuting_zone": 99001 + (zone := county.column // 3 * 2 + county.row // 2),
                "zone_name": f"Made-up zone {zone + 1}",
                "region": "North Examplia" if county.row < 2 else "South Examplia",
            }
            for county in COUNTIES
            if county.code != SPLIT_CHILD  # like real crosswalks, this one is older than the split
        ),
    )
    yield (
        "county_changes.csv",
        ",",
        pd.DataFrame([{"old_fips": SPLIT_PARENT, "new_fips": SPLIT_CHILD, "kind": "split"}]),
    )


def topojson() -> dict[str, Any]:
    corners = ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))
    arcs = [[[100 * (county.column + x), 100 * (county.row + y)] for x, y in corners] for county in COUNTIES]
    shapes = [{"type": "Polygon", "arcs": [[arc]], "id": str(county.code)} for arc, county in enumerate(COUNTIES)]
    return {
        "type": "Topology",
        "objects": {"counties": {"type": "GeometryCollection", "geometries": shapes}},
        "arcs": arcs,
    }
