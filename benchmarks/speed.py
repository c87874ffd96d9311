"""The main job against statsforecast, and what the other methods add. The figures are in docs/performance.md."""

import argparse
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import duckdb
import numpy as np

from benchmarks.measuring import markdown, measure_build
from countycast.forecast import statsforecast_models
from countycast.forecast.kernel import fit_arima_011

MAIN_JOB = ("--methods", "blend", "--launch-year", 2015, "--backtest-years", "none")
MIXES = ("blend", "blend,ensemble", "blend,cohort_component", "blend,growth_share,age_trees", "")
SAMPLE = 10_000


def _seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def main_job(out: Path, inputs: list[str]) -> None:
    build = measure_build(out, *inputs, *MAIN_JOB)
    with duckdb.connect(out, read_only=True) as connection:
        county = connection.sql("select quantile_disc(county_fips, 0.5) from marts.counties").fetchall()[0][0]
        query = _seconds(
            lambda: connection.execute("from marts.projections where county_fips = ?", [county]).fetchall()
        )
        cells = connection.sql("""
            select list(ccr order by year), list(ccd order by year) from rates.cohort_change_history
            group by county_fips, race, sex, age_start order by county_fips, race, sex, age_start
        """).fetchnumpy()
    series = np.concatenate([np.stack(list(column)) for column in cells.values()])
    series = series[(series != series[:, :1]).any(axis=1)]  # neither fitter is given a constant series
    sample = np.random.default_rng(0).permutation(series)[: min(SAMPLE, len(series) // 10)]

    kernel = _seconds(lambda: fit_arima_011(series)) / len(series)
    statsforecast_models.forecast("arima", sample[: statsforecast_models.PARALLEL_FROM_ROWS])  # starts its workers
    theirs = _seconds(lambda: statsforecast_models.forecast("arima", sample)) / len(sample)
    rows: list[list[object]] = [
        ["series fitted for the main launch", f"{len(series):,}"],
        ["kernel, per series", f"{1e6 * kernel:.2f} µs"],
        [f"statsforecast's ARIMA, per series ({len(sample):,} timed)", f"{1e6 * theirs:,.0f} µs"],
        ["kernel against statsforecast", f"{theirs / kernel:,.0f} times faster"],
        ["statsforecast's fits alone, main launch", f"{theirs * len(series):,.0f} s"],
        ["the whole build, tests included", f"{build.seconds:.0f} s, {build.peak_gb:.1f} GB"],
        ["build against those fits", f"{theirs * len(series) / build.seconds:.1f} times faster"],
        ["one county from `projections`", f"{query:.3f} s"],
    ]
    print(markdown(["measure", "result"], rows), flush=True)


def method_mixes(out: Path, inputs: list[str]) -> None:
    rows: list[list[object]] = []
    for methods in MIXES:
        build = measure_build(out, *inputs, *(["--methods", methods] if methods else []))
        rows.append([f"`{methods}`" if methods else "every method", f"{build.seconds:.0f}", f"{build.peak_gb:.1f}"])
    print(markdown(["`--methods`", "seconds", "peak GB"], rows))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", help="a data directory (default: the demo)")
    parser.add_argument("--mixes", action="store_true", help="time mixes of methods with default backtests instead")
    parser.add_argument("--out", type=Path, help="keep the last warehouse there")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        run = method_mixes if arguments.mixes else main_job
        run(
            arguments.out or Path(scratch) / "out.duckdb",
            ["--data", arguments.data] if arguments.data else [],
        )


if __name__ == "__main__":
    main()
