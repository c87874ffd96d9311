"""Time and memory by stage on made-up nations of any size. The figures are in docs/performance.md."""

import argparse
import gzip
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.measuring import STAGES, markdown, measure_build
from countycast.demo import publishers
from countycast.demo.simulation import KINDS, simulate
from countycast.inputs.inventory import MADE_UP_MARKER
from countycast.inputs.values import place_names

NATION = 3143
# Not 30 to 50, which would look like the United States with states missing.
STATES = 60


def write_nation(directory: Path, county_count: int) -> None:
    """A SEER file for each state, and five scenarios."""
    random = np.random.default_rng(county_count)
    kinds = list(KINDS.values())
    (directory / "population").mkdir()
    (directory / "controls").mkdir()
    (directory / MADE_UP_MARKER).touch()
    # Beside its successor, such a code would be refused.
    retired = {int(change["old_fips"]) for change in place_names.seed("known_county_changes")}
    last_years = []
    for state, members in enumerate(
        np.array_split(np.arange(county_count), min(STATES, 1 + county_count // 52)), start=1
    ):
        codes = [code for code in range(1000 * state + 1, 1000 * state + 999) if code not in retired][: len(members)]
        with gzip.open(directory / "population" / f"{state}.txt.gz", "wb", compresslevel=1) as out:
            for year in simulate([kinds[member % len(kinds)] for member in members], random):
                out.write(publishers.seer_lines(year.year, codes, year.people))
        last_years.append(year.people.sum(axis=0))
    publishers.iamc_table(np.sum(last_years, axis=0)).to_csv(directory / "controls" / "made_up.csv", index=False)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=float, nargs="+", default=[0.1, 1, 10], help="in nations of 3,143 counties")
    parser.add_argument("--memory-limit", default="8GB")
    arguments = parser.parse_args()
    rows: list[list[object]] = []
    for size in arguments.sizes:
        with tempfile.TemporaryDirectory() as scratch:
            write_nation(Path(scratch), round(size * NATION))
            flags = [
                "--methods",
                "blend",
                "--backtest-years",
                "none",
                "--memory-limit",
                arguments.memory_limit,
            ]
            build = measure_build(Path(scratch) / "out.duckdb", "--data", scratch, *flags)
        by_stage = [f"{build.stage_seconds[stage]:.0f} s, {build.stage_peak_gb[stage]:.1f} GB" for stage in STAGES]
        rows.append([f"{round(size * NATION):,}", f"{build.seconds:.0f} s, {build.peak_gb:.1f} GB", *by_stage])
    print(markdown(["counties", "whole build", *STAGES], rows))


if __name__ == "__main__":
    main()
