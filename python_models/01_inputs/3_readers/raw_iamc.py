"""The SSP database's population by age and sex, for every model and region.

The SSPs apply only to the whole nation. So where the history lacks some states, a large workbook is not read, and
gives only a row with no year for each of its scenarios.

One row for each file, model, scenario, region, variable and year.
"""

from typing import Any

from countycast.frames import only_row
from countycast.inputs.formats.iamc import names_only
from countycast.inputs.recognition import giving
from countycast.inputs.staging import lacks_states, stage


def model(dbt: Any, session: Any) -> Any:
    histories = [dbt.ref("raw_seer"), dbt.ref("stg_census_estimates"), dbt.ref("stg_population_tables")]
    settings = only_row(dbt.ref("settings"))
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "controls")
    return stage(
        files,
        giving("iamc"),
        "model text, scenario text, region text, variable text, year int, amount double, unit_size double",
        instead=names_only if lacks_states(histories, settings["states"]) else None,
    )
