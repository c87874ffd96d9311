"""Vets a SEER file line by line and unpacks it, so that SQL can load it in parallel and trust each column."""

import codecs
import re
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import chain
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from numpy.typing import NDArray

from countycast.errors import UserError
from countycast.inputs.columns.layout import FileLayout
from countycast.inputs.counting import forecast_rows
from countycast.inputs.tables import archives
from countycast.wording import counted

WIDTH = 26
# The lowest and the highest character that each column may contain.
LOWEST = np.frombuffer(b"1000AA00000  1010000000000\n", np.uint8)
HIGHEST = np.frombuffer(b"2999ZZ99999994929999999999\n", np.uint8)
FIELDS = np.repeat(
    ["year", "state", "county code", "registry", "race", "origin", "sex", "age", "population", "line"],
    [4, 2, 5, 2, 1, 1, 1, 2, 8, 1],
)
ORIGIN, AGE, POPULATION = 14, 16, 18
TOP_AGE_GROUP_CODE = 19
FIX_THE_LINE = "Fix the line, or download the file again."
NUMBERS: dict[str, tuple[int, int, type[np.signedinteger]]] = {
    "year": (0, 4, np.int16),
    "county": (6, 11, np.int32),
    "race_code": (13, 14, np.int8),
    "origin_code": (ORIGIN, 15, np.int8),
    "sex_code": (15, 16, np.int8),
    "age_code": (AGE, 18, np.int8),
    "population": (POPULATION, WIDTH, np.int32),
}
SCHEMA = pa.schema(
    [(name, pa.from_numpy_dtype(kind)) for name, (_, _, kind) in NUMBERS.items() if name != "county"]
    + [("county_fips", pa.dictionary(pa.int32(), pa.string()))]
)

Lines = NDArray[np.uint8]


def looks_like_seer(text: str) -> bool:
    return re.search(r"^\d{4}[A-Z]{2}\d{5}[\d ]{2}\d{5}", text[:300], re.MULTILINE) is not None


def _ahead(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """Unpacks the next block on another core while this one is vetted."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, blocks, b"")
        while block := coming.result():
            coming = pool.submit(next, blocks, b"")
            yield block


def _whole_lines(path: Path) -> Iterator[bytes]:
    blocks = _ahead(archives.blocks(path))
    first = next(blocks).removeprefix(codecs.BOM_UTF8)
    blocks = chain([first], blocks)
    if encoding := archives.wide_encoding(first):
        blocks = (text.encode("ascii", "replace") for text in codecs.iterdecode(blocks, encoding, "replace"))
    rest = b""
    for block in blocks:
        block = rest + block.replace(b"\r", b"" if b"\n" in first else b"\n")
        # A block with no line end is handed on whole, to be refused for its length.
        end = block.rfind(b"\n") + 1 or len(block)
        rest = block[end:]
        yield block[:end]
    yield rest


def _as_grid(path: Path, block: bytes, first_number: int, count: int) -> tuple[Lines, NDArray[np.int64]]:
    """A row of characters for each line that is not blank, and the lines' numbers. `count` is of line ends."""
    if len(block) == count * (WIDTH + 1) and block[WIDTH :: WIDTH + 1] == b"\n" * count:
        return np.frombuffer(block, np.uint8).reshape(-1, WIDTH + 1), first_number + np.arange(count)
    stripped = (line.rstrip(b" \t\x1a") for line in block.split(b"\n"))
    lines = {number: line for number, line in enumerate(stripped, first_number) if line}
    for number, line in lines.items():
        if len(line) != WIDTH:
            raise _bad_line(path, number, line, f"has {counted(len(line), 'character')}, but a SEER line has {WIDTH}")
    joined = b"".join(line + b"\n" for line in lines.values())
    return np.frombuffer(joined, np.uint8).reshape(-1, WIDTH + 1), np.array(list(lines), np.int64)


def _bad_line(path: Path, number: int, line: bytes, cause: str) -> UserError:
    shown = line[:40].decode("latin-1").rstrip("\n")
    return UserError(f"{path}, line {number}: {shown!r} {cause}. {FIX_THE_LINE}")


def _check_characters(path: Path, lines: Lines, numbers: NDArray[np.int64], has_origin: bool) -> None:
    wrong = (lines - LOWEST) > (HIGHEST - LOWEST)  # unsigned, so too low wraps around to too high
    wrong[:, ORIGIN] |= lines[:, ORIGIN] > ord("1") if has_origin else lines[:, ORIGIN] != ord("9")
    if wrong.any():
        row, column = np.argwhere(wrong)[0]
        line = lines[row].tobytes()
        cause = f"has no valid {FIELDS[column]} at character {column + 1}"
        raise _bad_line(path, numbers[row], line, "has a negative population" if b"-" in line[POPULATION:] else cause)


def _vet(path: Path, take: Callable[[Lines], object]) -> bool:
    """Hands the vetted lines to `take`, a block at a time, and tells whether ages are single years."""
    first_line_of_age: dict[int, int] = {}
    has_origin: bool | None = None
    next_number, last_year = 1, int.from_bytes(b"1000")
    for block in _whole_lines(path):
        count = block.count(b"\n")
        lines, numbers = _as_grid(path, block, next_number, count)
        next_number += count
        if not len(lines):
            continue
        if has_origin is None:
            has_origin = bool(lines[0, ORIGIN] != ord("9"))
        _check_characters(path, lines, numbers, has_origin)
        ages = (lines[:, AGE] - ord("0")) * 10 + lines[:, AGE + 1] - ord("0")
        for age in set(np.flatnonzero(np.bincount(ages)).tolist()) - first_line_of_age.keys():
            first_line_of_age[age] = numbers[np.argmax(ages == age)]
        # A year's four digits, taken as one number, order as it does.
        last_year = max(last_year, int(np.ndarray(len(lines), ">u4", lines, strides=WIDTH + 1).max()))
        take(lines)
    forecast_rows.refuse_future(path, int(last_year.to_bytes(4)))
    return _has_single_years(path, first_line_of_age)


def unpack(path: Path, target: Path) -> bool:
    """Writes the vetted lines to `target`, and tells whether ages are single years."""
    with target.open("wb") as out:
        return _vet(path, lambda lines: out.write(lines.data))


def _number(lines: Lines, start: int, end: int, kind: type[np.signedinteger]) -> NDArray[np.signedinteger]:
    value = lines[:, start].astype(kind)
    for column in range(start + 1, end):
        value *= 10
        value += lines[:, column]
    return value - np.array(ord("0") * int("1" * (end - start))).astype(kind)


def _fields(lines: Lines) -> pa.RecordBatch:
    columns = {name: _number(lines, *place) for name, place in NUMBERS.items()}
    codes, counties = pd.factorize(columns.pop("county"))
    return pa.record_batch(
        columns
        | {"county_fips": pa.DictionaryArray.from_arrays(codes.astype(np.int32), [f"{code:05d}" for code in counties])}
    )


def to_parquet(path: Path, target: Path) -> bool:
    """Writes the vetted fields to `target`, for SQL to load, and tells whether ages are single years."""
    with pq.ParquetWriter(
        target, SCHEMA, compression="none", use_dictionary=["county_fips"], write_statistics=False
    ) as out:
        return _vet(path, lambda lines: out.write_batch(_fields(lines)))


def read_totals(path: Path) -> pd.DataFrame:
    """The people of each county and year. A build loads the cells themselves in SQL."""
    batches = []
    _vet(path, lambda lines: batches.append(_fields(lines).select(["year", "county_fips", "population"])))
    totals = (
        pa.Table.from_batches(batches)
        .unify_dictionaries()
        .group_by(["year", "county_fips"])
        .aggregate([("population", "sum")])
    )
    return totals.to_pandas().rename(columns={"population_sum": "population"}).astype({"county_fips": str})


def _has_single_years(path: Path, first_line_of_age: dict[int, int]) -> bool:
    beyond = [age for age in first_line_of_age if age > TOP_AGE_GROUP_CODE]
    # One garbled code must not turn a file of age groups into a file of single years.
    if 0 < len(beyond) < TOP_AGE_GROUP_CODE:
        raise UserError(
            f"{path}, line {first_line_of_age[beyond[0]]}: age code {beyond[0]} is not one of SEER's "
            f"age groups, which run from 00 to 19. {FIX_THE_LINE}"
        )
    return bool(beyond)


LAYOUTS = (FileLayout("seer", "population", looks_like_seer, read_totals, gives="seer"),)
