"""People who arrive, leave or move, as the user's tables give them."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("adjustments"),
        "source_line text, scenario text, base_scenario text, county_fips text, year int, people double, first_age int, "
        "last_age int, sex text, race_label text, race_4 text, race_3 text, destination text, is_group_quarters bool, "
        "notes text",
    )
