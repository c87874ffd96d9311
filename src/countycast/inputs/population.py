"""Released names of what now stands under `formats/`."""

from countycast.inputs.formats.plain_group_quarters import read_group_quarters
from countycast.inputs.formats.plain_population import CELL_KEYS, read_base_projection, read_plain
from countycast.inputs.formats.wonder_population import WONDER_AGE, read_wonder

__all__ = ["CELL_KEYS", "WONDER_AGE", "read_base_projection", "read_group_quarters", "read_plain", "read_wonder"]
