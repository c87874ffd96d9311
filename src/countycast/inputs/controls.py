"""Released names of what now stands under `formats/`."""

from countycast.inputs.formats.iamc import AGE_SEX_VARIABLE, read_iamc
from countycast.inputs.formats.plain_controls import DIMENSIONS, read_plain

__all__ = ["AGE_SEX_VARIABLE", "DIMENSIONS", "read_iamc", "read_plain"]
