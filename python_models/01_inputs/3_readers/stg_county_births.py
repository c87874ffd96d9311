"""Births, deaths and net migration by county, from the Census Bureau's components of change."""

from typing import Any

from countycast.inputs.formats.plain_components import refuse_rivals
from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("county_births"),
        "year int, county_fips text, births double, deaths double, net_migration double, "
        "domestic_migration double, international_migration double, file_path text",
        check=refuse_rivals,
    )
