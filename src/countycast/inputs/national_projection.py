"""Released names of what now stands under `formats/`."""

from countycast.inputs.formats.census_projections import (
    AGE_COLUMN,
    COMPONENT_GROUPS,
    MEASURES,
    PEOPLE_GROUPS,
    SEXES,
    read,
)

__all__ = ["AGE_COLUMN", "COMPONENT_GROUPS", "MEASURES", "PEOPLE_GROUPS", "SEXES", "read"]
