"""County shapes as TopoJSON, for the report's maps."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(dbt.ref("input_files"), giving("shapes"), "topojson text")
