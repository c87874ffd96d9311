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
from countycast.forecast.kernel import Array, fit_arima_011

MAIN_JOB = ("--methods", "blend", "--launch-year", 2015, "--backtest-years", "none")
MIXES = ("blend", "blend,ensemble", "blend,cohort_component", "blend,growth_share,age_trees", "")
SAMPLE = 5000
YEARS_BACK = (0, 5, 10, 15)  # the main launch, and the three that its intervals learn from


def _seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def _varying(series: Array) -> Array:
    return series[(series != series[:, :1]).any(axis=1)]  # neither fitter is given a constant series


def _arima_seconds(series: Array) -> float:
    """What statsforecast would take for all these series on every core, from a sample."""
    sample = np.random.default_rng(0).permutation(series)[: min(SAMPLE, len(series) // 50)]
    return _seconds(lambda: statsforecast_models.forecast("arima", sample)) * len(series) / len(sample)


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
    launches = [_varying(series[:, : series.shape[1] - years]) for years in YEARS_BACK]
    series = launches[0]
    kernel = _seconds(lambda: fit_arima_011(series)) / len(series)
    _arima_seconds(series)  # starts its workers
    fits = [_arima_seconds(matrix) for matrix in launches]
    theirs = fits[0] / len(series)
    rows: list[list[object]] = [
        ["kernel, per series", f"{1e6 * kernel:.2f} µs"],
        ["statsforecast's ARIMA, per series", f"{1e6 * theirs:,.0f} µs: {theirs / kernel:,.0f} times the kernel"],
        ["the whole build", f"{build.seconds:.0f} s, {build.peak_gb:.1f} GB"],
        [
            f"statsforecast on all {sum(map(len, launches)):,} series that it fits",
            f"{sum(fits):,.0f} s: {sum(fits) / build.seconds:.0f} times the build",
        ],
        [
            f"statsforecast on the main launch's {len(series):,} alone",
            f"{fits[0]:,.0f} s: {fits[0] / build.seconds:.0f} times the build",
        ],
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
