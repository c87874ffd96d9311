"""Keeps the modules of earlier releases importable under their old names."""

import importlib
import sys
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

# Where each old module's names now stand. Of several places, the first that has a name gives it.
MOVED = {
    "any_ages": "released_queries",
    "any_year": "released_queries",
    "build": "building.build",
    "dbt_run": "building.dbt_run",
    "download": "fetching.download",
    "export": "exporting.export",
    "fetch": "fetching.fetch",
    "inputs.ages": "inputs.values.ages",
    "inputs.archives": "inputs.tables.archives",
    "inputs.census_estimates": "inputs.formats.census_estimates",
    "inputs.components": "inputs.formats.census_births inputs.formats.plain_vital",
    "inputs.controls": "inputs.formats.plain_controls inputs.formats.iamc",
    "inputs.dates": "inputs.counting.forecast_rows",
    "inputs.geography": "inputs.formats.census_geography inputs.formats.plain_geography inputs.formats.shapes "
    "inputs.formats.zones inputs.values.place_names",
    "inputs.grids": "inputs.tables.grids",
    "inputs.groups": "inputs.values.race_sets",
    "inputs.headers": "inputs.columns.headers",
    "inputs.labels": "inputs.values.labels",
    "inputs.layout": "inputs.columns.layout",
    "inputs.layouts": "inputs.recognition inputs.formats.census_estimates inputs.formats.census_geography "
    "inputs.formats.plain_geography inputs.formats.plain_group_quarters "
    "inputs.formats.plain_vital inputs.formats.zones",
    "inputs.names": "inputs.values.place_names",
    "inputs.national_projection": "inputs.formats.census_projections",
    "inputs.numbers": "inputs.tables.numbers",
    "inputs.places": "inputs.values.county_codes",
    "inputs.plain": "inputs.counting.plain",
    "inputs.population": "inputs.formats.plain_population inputs.formats.plain_group_quarters "
    "inputs.formats.wonder_population",
    "inputs.projected_rates": "inputs.formats.projected_rates",
    "inputs.race_labels": "inputs.counting.race_totals",
    "inputs.seer": "inputs.formats.seer",
    "inputs.table": "inputs.tables.table",
    "inputs.total_labels": "inputs.counting.total_labels",
    "inputs.totals": "inputs.counting.totals",
    "inputs.wide": "inputs.columns.wide",
    "manifests": "building.manifest_cache building.selection",
    "selection": "released_queries",
    "sources": "fetching.sources",
    "summary": "building.summary",
}


class ReleasedPaths(MetaPathFinder, Loader):
    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        package, _dot, old = name.partition(".")
        return ModuleSpec(name, self) if package == "countycast" and old in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        places = MOVED[module.__name__.removeprefix("countycast.")].split()
        homes = [importlib.import_module(f"countycast.{place}") for place in places]
        if len(homes) == 1:
            sys.modules[module.__name__] = homes[0]
        for home in reversed(homes):
            vars(module).update({name: value for name, value in vars(home).items() if not name.startswith("_")})
