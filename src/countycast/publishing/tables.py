"""Fills the temporary tables from which the sheets are written.

The macros give one year at a time, and the sheets list each place's years together. The tables lie between the two, and
DuckDB moves them to disk if they outgrow its memory.

A state's queries spend most of their time being planned, and planning uses one core, as does writing a sheet. So the
years of a small release are read in threads, which go on with the later tables while the first sheets are written.
"""

from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from itertools import chain

from countycast import progress
from countycast.publishing.figures import MOST_COUNTIES_AT_ONCE, Reader, RowsByTable
from countycast.publishing.release import Release
from countycast.query.source import Source

THREADS = 2


def _fill(source: Source, batches: Iterable[RowsByTable]) -> list[str]:
    """Puts the rows into their tables, and returns the names of the tables that got any."""
    tables = []
    for batch in batches:
        for table, rows in batch.items():
            if not rows.empty:
                is_new = table not in tables
                start = f"create or replace temp table {table} as" if is_new else f"insert into {table} by name"
                source.connection.register("new_rows", rows).execute(f"{start} from new_rows")
                if is_new:
                    tables.append(table)
    return tables


@contextmanager
def filled_in_turn(source: Source, release: Release) -> Iterator[Iterator[str]]:
    """Gives the name of each table as soon as it is full, in the order of the sheets. An empty table is skipped."""
    reader = Reader(source, release)
    threads = ThreadPoolExecutor(THREADS)
    # Two queries on the nation would not fit in memory together, and one already keeps every core busy.
    is_small = len(source.places) * len(release.scenarios) * THREADS <= MOST_COUNTIES_AT_ONCE
    for_each = threads.map if is_small else map
    try:
        years = reader.years_of_totals
        totals = progress.counted(for_each(reader.totals_in, years), "Working out the totals", len(years))
        reader.totals = dict(zip(years, totals, strict=True))

        subjects = {
            "population": reader.population_in,
            "ages": reader.ages_in,
            "households": reader.households_in,
            "measures": reader.measures_in,
            "components": reader.components_in,
        }
        *first_subjects, components = (
            progress.counted(
                for_each(partial(reader.published_rows, read), release.years),
                f"Working out the {subject}",
                len(release.years),
            )
            for subject, read in subjects.items()
        )
        in_order = (*first_subjects, reader.observed_rows(), components)
        yield chain.from_iterable(_fill(source, batches) for batches in in_order)
    finally:
        threads.shutdown(cancel_futures=True)
