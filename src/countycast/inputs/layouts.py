"""The layouts that countycast knows, and how each is recognised by its header."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from countycast.errors import UserError
from countycast.inputs import (
    archives,
    census_estimates,
    components,
    controls,
    geography,
    national_projection,
    plain,
    population,
    seer,
)
from countycast.inputs.grids import SAMPLE_LINES, Grid, read_grids
from countycast.inputs.table import Synonyms, Table, name_columns, table_below

SEER, SHAPES = "seer", "shapes"  # the two layouts that are not tables


@dataclass(frozen=True)
class Layout:
    name: str
    folders: str  # of the data directory, separated by spaces
    columns: str  # that the header must have, separated by spaces
    read: Callable[[Table], pd.DataFrame]
    synonyms: Synonyms = field(default_factory=lambda: plain.SYNONYMS)


def _lacking(header: list[str], columns: str, synonyms: Synonyms) -> list[str]:
    names = name_columns(header, synonyms)
    return [column for column in columns.split() if column not in names]


CENSUS_KEYS = "state county year"
CENSUS_RACES = " ".join(
    f"{origin}{race}{sex}" for origin in ("nh", "h") for race in ("", "wa", "ba") for sex in ("male", "female")
)
QUARTERS = plain.SYNONYMS | {
    "population": (
        "groupquarters",
        "gq",
        "gqpopulation",
        "groupquarterspopulation",
        *plain.SYNONYMS["population"],
    ),
    "total": ("totalpopulation",),
    "household": ("householdpopulation", "households"),
}
ZONES = plain.SYNONYMS | {
    "commuting_zone": ("czcode", "cz90", "cz", "zone"),
    "zone_name": ("czname", "nameoflargestplaceincommutingzone"),
}
ADJACENCY = {
    "county": ("countygeoid", "countyfips"),
    "neighbour": ("neighborgeoid", "neighbourfips", "neighbor"),
}
FERTILITY = plain.SYNONYMS | {"births_per_1000_women": ("birthsper1000",)}
CHANGES: Synonyms = {"old_fips": (), "new_fips": ()}
NAMES = plain.SYNONYMS | {"county_name": (), "state_name": ()}

# The first that fits is taken, so the publishers' layouts stand before the plain ones.
LAYOUTS = (
    Layout("census_alldata", "population", f"{CENSUS_KEYS} agegrp {CENSUS_RACES}", census_estimates.read_alldata, {}),
    Layout("census_agesex", "population", f"{CENSUS_KEYS} age04male age85plusfem", census_estimates.read_agesex, {}),
    Layout("census_syasex", "population", f"{CENSUS_KEYS} age totmale totfemale", census_estimates.read_syasex, {}),
    Layout("wonder", "population", "notes yearlyjuly1stestimatescode population", population.read_wonder),
    Layout("population", "population", "year county sex age population", population.read_plain),
    Layout("iamc", "controls", "model scenario region variable unit", controls.read_iamc, {}),
    Layout("national_people", "controls components", "origin race sex year pop0", national_projection.read, {}),
    Layout("controls", "controls", "scenario year population", controls.read_plain),
    Layout("group_quarters", "group_quarters", "county sex age population", population.read_group_quarters, QUARTERS),
    Layout("household_counts", "group_quarters", "county sex age household", population.read_group_quarters, QUARTERS),
    Layout("total_counts", "group_quarters", "county sex age total", population.read_group_quarters, QUARTERS),
    Layout("gazetteer", "geography", "county name alandsqmi", geography.read_gazetteer),
    Layout("adjacency", "geography", "county neighbour", geography.read_adjacency, ADJACENCY),
    Layout("zones", "geography", "county commuting_zone", geography.read_zones, ZONES),
    Layout("county_changes", "geography", "old_fips new_fips kind", geography.read_changes, CHANGES),
    Layout("place_names", "geography", "county county_name", geography.read_place_names, NAMES),
    Layout("national_births", "components", "racehisp sex year births", national_projection.read, {}),
    Layout("national_deaths", "components", "racehisp sex year dth0", national_projection.read, {}),
    Layout("national_migration", "components", "racehisp sex year nim0", national_projection.read, {}),
    Layout("county_births", "components", "sumlev state county ctyname", components.read_census_births, {}),
    Layout("fertility", "components", "year age births_per_1000_women", components.read_fertility, FERTILITY),
    Layout("deaths", "components", "year sex age deaths population", components.read_deaths),
    Layout("base_projection", "base_projection", "county year population", population.read_base_projection),
)
BY_NAME = {layout.name: layout for layout in LAYOUTS}
ADJACENCY_2010_HEADER = ["county name", "county", "neighbour name", "neighbour"]


def _headers(grid: Grid) -> Iterator[tuple[int, list[str]]]:
    """Each row that could be the header. The 2010 adjacency file has none, and is lent one."""
    for line, *cells in grid.cells.head(SAMPLE_LINES).itertuples():
        yield line, cells
        if re.fullmatch(r"(.+, [A-Z]{2}\t\d{4,5}\t?){2}\t*", "\t".join(cells)):
            yield line - 1, ADJACENCY_2010_HEADER


def recognise(path: Path, folder: str) -> str:
    """The name of the file's layout, among those that belong in its folder."""
    start = archives.decode(path, archives.head(path))
    if not start.strip():
        raise UserError(f"{path}: the file is empty. Download or save it again, or move it away.")
    if folder == "population" and seer.looks_like_seer(start):
        return SEER
    if folder == "geography" and start.lstrip().startswith("{"):
        return SHAPES
    candidates = [layout for layout in LAYOUTS if folder in layout.folders.split()]
    near_misses = []
    for grid in read_grids(path, sample=True):
        for _, header in _headers(grid):
            for layout in candidates:
                if not (lacking := _lacking(header, layout.columns, layout.synonyms)):
                    return layout.name
                near_misses.append((len(lacking) / len(layout.columns.split()), lacking))
    share_lacking, lacking = min(near_misses, default=(1, []))
    hint = f": the header has no {' or '.join(lacking[:3])} column" if share_lacking < 0.5 else ""
    raise UserError(
        f"{path}: unknown layout for {folder}/{hint}. Compare it with docs/inputs.md and templates/, or move it away."
    )


def find_table(path: Path, columns: str, synonyms: Synonyms) -> Table:
    """The one table in the file whose header has these columns."""
    tables = []
    for grid in read_grids(path):
        for line, header in _headers(grid):
            if not _lacking(header, columns, synonyms):
                tables.append(table_below(path, grid, line, name_columns(header, synonyms)))
                break
    if not tables:
        raise UserError(f"{path}: has no header with the columns {columns[:60]}. Look for a stray quotation mark too.")
    if len(tables) > 1:
        raise UserError(
            f"{path}: {len(tables)} sheets hold such a table. Put the rows on one, or save a file for each."
        )
    return tables[0]


def read(path: Path, layout_name: str) -> pd.DataFrame:
    """The file's rows in the layout's columns."""
    if layout_name == SHAPES:
        return geography.read_shapes(path)
    layout = BY_NAME[layout_name]
    return layout.read(find_table(path, layout.columns, layout.synonyms))
