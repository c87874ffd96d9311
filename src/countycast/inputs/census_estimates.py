"""Released names of what now stands under `formats/`."""

from countycast.inputs.formats.census_estimates import (
    INTERCENSAL_TOTAL,
    SEXES,
    july_years,
    read_agesex,
    read_alldata,
    read_syasex,
)

__all__ = ["INTERCENSAL_TOTAL", "SEXES", "july_years", "read_agesex", "read_alldata", "read_syasex"]
