"""Each county's births, deaths and net migration, from the Census Bureau's county totals or the user's own table.

A component that a file lacks is null. Only the user's own rows have a `file_path`.

One row for each file, year and county.
"""

from typing import Any

from countycast.inputs.formats.plain_components import refuse_rivals
from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "components")
    return stage(
        files,
        giving("county_births"),
        "year int, county_fips text, births double, deaths double, net_migration double, "
        "domestic_migration double, international_migration double, file_path text",
        check=refuse_rivals,
    )
