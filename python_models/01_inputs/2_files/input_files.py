"""Finds the build's input files, recognizes the layout of each, and takes its checksum.

One row for each file. Each source in _sources.yml is the rows of one folder, which its readers then read.
"""

from typing import Any

from countycast.frames import only_row
from countycast.inputs.inventory import take_inventory
from countycast.inputs.staging import or_problem


def model(dbt: Any, session: Any) -> Any:
    settings = only_row(dbt.ref("settings"))
    rows = or_problem(
        lambda: take_inventory(settings["data"], settings["population"], settings["states"]),
        "file_id int, folder text, path text, file_name text, layout text, sha256 text, "
        "is_made_up bool, has_single_years bool, seer_pattern text, states text, description_sha256 text, "
        "is_own_file bool, may_rebase bool, most_between_vintages double",
    )
    # The Python readers' column names are released, so the models' names are given here.
    return rows.rename_columns({"path": "file_path"})
