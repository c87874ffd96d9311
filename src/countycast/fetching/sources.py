"""The table of addresses that `fetch` works through."""

import re
import shutil
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from countycast.inputs import recognition
from countycast.inputs.inventory import FOLDERS, checksum

PACKAGED_SOURCES = Path(__file__).with_name("sources.csv")
# Of the tables that earlier releases wrote. One that nobody has edited is brought up to date.
RELEASED_CHECKSUMS = {
    "666b3d5a61beaa8114368c37cbfb59a1db3b27ae8d53cd55a3f247f98d92f5cd",
    "fb01a0aba309345dbaf9291fdbc54398ead31809771ec7fa1724c61a45b228c3",
}
LATER_RELEASES_TRIED = 3
# By what a layout gives.
WITHOUT = {
    "iamc": "there are no SSP scenarios, and growth_share is skipped",
    "group_quarters": "group quarters are zero: dormitories and prisons are projected like households",
    "gazetteer": "growth_share and age_trees are skipped",
    "adjacency": "age_trees is skipped",
    "zones": "cohort_component is skipped",
    "fertility": "cohort_component is skipped",
    "deaths": "cohort_component is skipped",
    "national_projection": "cohort_component does not follow that part of the national projection",
    "county_births": "cohort_component infers each county's births from its children, "
    "and components of change follow no county's own counts",
    "flows": "adjustments cannot send people where a county's movers went",
    "households": "no households are projected",
    "shapes": "the report has no maps",
}


@dataclass(frozen=True)
class Source:
    folder: str
    file_name: str
    layout: str
    url: str
    page: str

    @property
    def name(self) -> str:
        return f"{self.folder}/{self.file_name}"

    @property
    def is_optional(self) -> bool:
        return self.folder != "population"

    @property
    def loss(self) -> str:
        """What a build lacks without a file like this."""
        return WITHOUT.get(recognition.EVERY_LAYOUT[self.layout].gives, "the build does without it")

    def releases(self) -> Iterator["Source"]:
        """This source, then the next years': SEER retires a release's address when the next appears."""
        yield self
        if self.layout == recognition.SEER and (span := re.search(r"(\d{4})_(\d{4})", self.url.rpartition("/")[2])):
            for later in range(1, LATER_RELEASES_TRIED + 1):
                years = span[0], f"{span[1]}_{int(span[2]) + later}"
                yield replace(self, url=self.url.replace(*years), file_name=self.file_name.replace(*years))


def read_sources(path: Path) -> list[Source]:
    columns = "folder file_name layout url page"
    table = recognition.find_table(path, columns, {"file_name": ()})
    sources = []
    for line, row in table.rows[columns.split()].astype(str).iterrows():
        source = Source(*row)
        if source.folder not in FOLDERS:
            raise table.error(f"folder {source.folder!r} is not one of {', '.join(FOLDERS)}.", line)
        if source.file_name[:1] in ("", ".") or {"/", "\\", ":"} & set(source.file_name):
            raise table.error(f"file_name {source.file_name!r} must be a plain name, with no folder.", line)
        if source.layout not in recognition.EVERY_LAYOUT:
            raise table.error(f"layout {source.layout!r} is not one of {', '.join(recognition.EVERY_LAYOUT)}.", line)
        sources.append(source)
    table.refuse_duplicates(table.rows[["folder", "file_name"]])
    return sources


def table_in(directory: Path) -> Path:
    """The directory's own table, which the first run writes."""
    table = directory / "sources.csv"
    if not table.exists() or checksum(table) in RELEASED_CHECKSUMS:
        shutil.copyfile(PACKAGED_SOURCES, table)
    return table
