"""The SSP database's rows by age and sex, for every model and region."""

from typing import Any

from countycast.frames import only_row
from countycast.inputs.formats.iamc import names_only
from countycast.inputs.recognition import giving
from countycast.inputs.staging import lacks_states, stage


def model(dbt: Any, session: Any) -> Any:
    histories = [dbt.ref("raw_seer"), dbt.ref("stg_census_estimates"), dbt.ref("stg_population_tables")]
    settings = only_row(dbt.ref("settings"))
    return stage(
        dbt.ref("input_files"),
        giving("iamc"),
        "model text, scenario text, region text, variable text, year int, amount double, unit_size double",
        instead=names_only if lacks_states(histories, settings["states"]) else None,
    )
