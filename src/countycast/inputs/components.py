"""Released names of what now stands under `formats/`."""

from countycast.inputs.formats.census_births import read_census_births
from countycast.inputs.formats.plain_vital import read_deaths, read_fertility

__all__ = ["read_census_births", "read_deaths", "read_fertility"]
