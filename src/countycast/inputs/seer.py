"""Released names of what now stands under `formats/`."""

from countycast.inputs.formats.seer import (
    AGE,
    FIELDS,
    HIGHEST,
    LOWEST,
    ORIGIN,
    POPULATION,
    TOP_AGE_GROUP_CODE,
    WIDTH,
    Lines,
    looks_like_seer,
    unpack,
)

__all__ = [
    "AGE",
    "FIELDS",
    "HIGHEST",
    "LOWEST",
    "ORIGIN",
    "POPULATION",
    "TOP_AGE_GROUP_CODE",
    "WIDTH",
    "Lines",
    "looks_like_seer",
    "unpack",
]
