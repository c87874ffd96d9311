"""Writes the demo: `python -m countycast.demo demo`."""

import argparse
import gzip
import json
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from countycast.demo import geography, households, measures, publishers, what_ifs
from countycast.demo.geography import COUNTIES, SPLIT_CHILD, SPLIT_PARENT, SPLIT_YEAR
from countycast.demo.publishers import five_year_groups
from countycast.demo.simulation import (
    BIRTH_RATES,
    KINDS,
    LAST_YEAR,
    RACES,
    SEXES,
    Array,
    Year,
    project_nation,
    simulate,
)
from countycast.inputs.inventory import MADE_UP_MARKER

SEED = 2100
CODES = [county.code for county in COUNTIES]
AGE_STARTS = range(0, 90, 5)
NOTICE = (
    "Everything in this folder is made up. Examplia, its counties, its people and its scenarios come from a\n"
    "seeded simulation: python -m countycast.demo demo\n"
    "This file makes countycast mark every result from the folder as made up.\n"
)


def _as_reported(year: Year) -> Array:
    people = year.people
    if year.year < SPLIT_YEAR:
        people[CODES.index(SPLIT_PARENT)] += people[CODES.index(SPLIT_CHILD)]
        people[CODES.index(SPLIT_CHILD)] = 0
    return people


def _long(keys: dict[str, object], **values: Array) -> pd.DataFrame:
    index = pd.MultiIndex.from_product(keys.values(), names=list(keys))
    return pd.DataFrame({name: array.ravel() for name, array in values.items()}, index).reset_index()


def _tables(history: list[Year]) -> Iterator[tuple[str, pd.DataFrame]]:
    cells: dict[str, object] = {"race": RACES, "sex": SEXES, "age_start": AGE_STARTS}
    years = [year.year for year in history]
    nation = history[-1].people.sum(axis=0)
    future = list(project_nation(nation, 2060))

    yield "controls/made_up_scenarios.csv", publishers.iamc_table(nation)
    yield from what_ifs.tables(history[-1].people.reshape(len(CODES), -1).sum(axis=1))
    quarters = five_year_groups(history[0].group_quarters).astype(int)
    table = _long({"year": [2000], "county_fips": CODES} | cells, population=quarters)
    yield "group_quarters/group_quarters.csv", table[table.groupby("county_fips").population.transform("any")]
    rates = (five_year_groups(BIRTH_RATES)[:, 3:10] * 200).round(1)
    keys: dict[str, object] = {"year": [2000], "race": RACES, "age_start": range(15, 50, 5)}
    yield "components/fertility.csv", _long(keys, births_per_1000_women=rates)
    deaths = five_year_groups(np.array([year.deaths for year in history]))
    people = five_year_groups(np.array([year.people.sum(axis=0) for year in history])).astype(int)
    yield "components/deaths.csv", _long({"year": years} | cells, deaths=deaths, population=people)
    yield (
        "components/county_births.csv",
        pd.DataFrame(
            {"SUMLEV": "050", "STATE": np.array(CODES) // 1000, "COUNTY": np.array(CODES) % 1000}
            | {"CTYNAME": [county.name for county in COUNTIES]}
            | {f"BIRTHS{year.year}": year.births for year in history if year.year >= SPLIT_YEAR}
            | {f"DEATHS{year.year}": year.county_deaths for year in history if year.year >= SPLIT_YEAR}
            | {f"NETMIG{year.year}": year.net_migration for year in history if year.year >= SPLIT_YEAR}
        ),
    )
    yield "households/households.csv", households.table(history, np.random.default_rng(SEED + 1))
    yield from measures.tables(history, np.random.default_rng(SEED + 2))
    series = f"components/made_up_np{LAST_YEAR}"
    yield f"{series}_d1.csv", publishers.national_people_table(future)
    yield f"{series}_d2.csv", publishers.national_component_table(future, "births", None)
    yield f"{series}_d3.csv", publishers.national_component_table(future, "deaths", "DTH")
    yield f"{series}_d4.csv", publishers.national_component_table(future, "migrants", "NIM")


def write_demo(directory: Path) -> None:
    history = list(simulate([KINDS[county.kind] for county in COUNTIES], np.random.default_rng(SEED)))
    lines = b"".join(publishers.seer_lines(year.year, CODES, _as_reported(year)) for year in history)
    files = {
        MADE_UP_MARKER: NOTICE.encode(),
        "population/examplia.1990_2020.19ages.txt.gz": gzip.compress(lines, mtime=0),
        "geography/shapes.json": json.dumps(geography.topojson()).encode(),
    }
    tables = [(name, ",", table) for name, table in _tables(history)]
    tables += [(f"geography/{name}", delimiter, table) for name, delimiter, table in geography.tables()]
    for name, delimiter, table in tables:
        files[name] = table.to_csv(sep=delimiter, index=False, lineterminator="\n").encode()
    for name, content in files.items():
        (directory / name).parent.mkdir(parents=True, exist_ok=True)
        (directory / name).write_bytes(content)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        prog="python -m countycast.demo",
        description="Write the demo's made-up input files to a data directory, where you can edit them or add to them. "
        "Then give that directory to `countycast build --data`.",
    )
    parser.add_argument(
        "directory",
        type=Path,
        metavar="DIR",
        help="the folder to write to, such as example. Any files with the same names as the demo's are replaced",
    )
    write_demo(parser.parse_args().directory)
