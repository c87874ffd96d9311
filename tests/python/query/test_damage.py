"""A damaged warehouse is called damaged wherever the damage lies, and a sound database never is."""

import shutil

import duckdb
import numpy as np
import pytest
from support import write

import countycast
from countycast import warehouse
from countycast.cli import main
from countycast.errors import UserError

# A DuckDB file is three headers and then its blocks. Each of them starts with the checksum of its other bytes.
HEADER_BYTES, BLOCK_BYTES, CHECKSUM_BYTES = 4096, 262_144, 8
CHECKSUM_SEED, CHECKSUM_FACTOR = np.uint64(5381), np.uint64(0xBF58476D1CE4E5B9)
MARTS = """
    create schema marts;
    create table marts.build_info as
        from (values ('schema_version', '1'), ('countycast_version', '0')) as v (key, value);
"""


def with_byte_flipped(content, offset):
    """The checksum is mended, so DuckDB finds the damage only when it tries to make sense of the bytes."""
    if offset < 3 * HEADER_BYTES:
        start, size = offset - offset % HEADER_BYTES, HEADER_BYTES
    else:
        start, size = offset - (offset - 3 * HEADER_BYTES) % BLOCK_BYTES, BLOCK_BYTES
    changed = bytearray(content)
    changed[offset] ^= 0xFF
    words = np.frombuffer(changed[start + CHECKSUM_BYTES : start + size], "<u8")
    changed[start : start + CHECKSUM_BYTES] = (CHECKSUM_SEED ^ np.bitwise_xor.reduce(words * CHECKSUM_FACTOR)).tobytes()
    return bytes(changed)


def made(path, script):
    duckdb.connect(path).execute(script).close()
    return path


@pytest.fixture
def small(tmp_path):
    return made(tmp_path / "small.duckdb", f"{MARTS} create table marts.landmark as select 1").read_bytes()


def test_a_warehouse_whose_metadata_makes_no_sense_is_set_aside(small, tmp_path):
    name_at = small.index(b"landmark")
    causes = set()
    for offset in range(
        name_at + len("landmark"), name_at + len("landmark") + 4
    ):  # marks of where fields end and start
        path = write(tmp_path / "damaged.duckdb", with_byte_flipped(small, offset))
        with pytest.raises(warehouse.DamagedError, match=r"damaged\.duckdb is damaged") as raised:
            countycast.connect(path)
        causes.add(type(raised.value.__cause__))
        assert warehouse.refuse_unless_replaceable(path, tmp_path)
    assert duckdb.SerializationException in causes


@pytest.mark.parametrize("field_at", [16, 28, 40, 48], ids=["metadata", "free list", "block size", "vector size"])
def test_a_warehouse_whose_headers_make_no_sense_is_set_aside(small, tmp_path, field_at):
    for header in (1, 2):
        small = with_byte_flipped(small, header * HEADER_BYTES + field_at)
    assert warehouse.refuse_unless_replaceable(write(tmp_path / "damaged.duckdb", small), tmp_path)


def test_a_sound_database_is_left_alone_whatever_it_is_called(small, tmp_path):
    version_at = 13
    for path in (
        made(tmp_path / "corrupt lock checksum.duckdb", "create table own as select 1"),
        write(tmp_path / "of a newer duckdb.duckdb", with_byte_flipped(small, version_at)),
        write(tmp_path / "text.duckdb", "not a database"),
    ):
        with pytest.raises(UserError, match="The file was not replaced"):
            warehouse.refuse_unless_replaceable(path, tmp_path)


def test_damage_that_only_a_query_meets_is_blamed_on_its_own_file(demo, tmp_path, capsys):
    path = made(
        shutil.copy(demo.path, tmp_path / "damaged.duckdb"),
        # A new copy of the table has blocks of its own, which opening the file does not read.
        "create or replace table marts.county_projections as from marts.county_projections",
    )
    query = "select distinct block_id from pragma_storage_info('marts.county_projections') where block_id >= 0"
    with duckdb.connect(path, read_only=True) as connection:
        blocks = connection.sql(query).fetchall()
    with path.open("r+b") as file:
        for (block,) in blocks:
            file.seek(3 * HEADER_BYTES + block * BLOCK_BYTES)
            file.write(bytes(CHECKSUM_BYTES))

    with countycast.connect(path) as connected:
        for ask in (connected.table, lambda name: connected.sql(f"from marts.{name}")):
            with pytest.raises(ValueError, match=r"damaged\.duckdb is damaged"):
                ask("county_projections")
    for pair in ((path, demo.path), (demo.path, path)):
        assert main(["compare", *map(str, pair)]) == 1
        assert capsys.readouterr().err.startswith(f"error: {path} is damaged")
