"""Released names of what now stands under `formats/`."""

from countycast.inputs.formats.census_geography import read_adjacency, read_gazetteer
from countycast.inputs.formats.plain_geography import CHANGE_KINDS, read_changes, read_place_names
from countycast.inputs.formats.shapes import read_shapes
from countycast.inputs.formats.zones import read_zones
from countycast.inputs.names import packaged_names

__all__ = [
    "CHANGE_KINDS",
    "packaged_names",
    "read_adjacency",
    "read_changes",
    "read_gazetteer",
    "read_place_names",
    "read_shapes",
    "read_zones",
]
