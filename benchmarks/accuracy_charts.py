"""Draws the three charts of docs/accuracy.md from a warehouse's backtests."""

import argparse
from pathlib import Path

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from benchmarks import backtest_figures
from countycast import warehouse
from countycast.wording import in_words

# These colors stay distinct for color-blind readers.
COLORS = {"ensemble": "#0072b2", "blend": "#d55e00", "straight line": "#555555", "no change": "#999999"}
LABELS = {
    "ensemble": "Ensemble (recommended)",
    "blend": "Blend (Hauer 2019)",
    "straight line": "Straight line",
    "no change": "No change",
}
# The names of the size classes in the marts, from the smallest counties to the largest.
COUNTY_SIZES = ["under 5,000", "5,000-24,999", "25,000-99,999", "100,000 or more"]
INTENDED_COVERAGE = 80


def _new_chart(title: str, x_label: str, y_label: str) -> tuple[Figure, Axes]:
    figure = Figure(figsize=(7.5, 4), dpi=120, layout="constrained")
    axes = figure.subplots()
    axes.set_title(title, loc="left", fontweight="bold")
    axes.set(xlabel=x_label, ylabel=y_label, axisbelow=True)
    axes.yaxis.set_major_formatter(PercentFormatter(decimals=0))
    axes.grid(axis="y", color="#e5e5e5")
    axes.spines[["top", "right"]].set_visible(False)
    return figure, axes


def error_by_horizon(by_launch: pd.DataFrame) -> Figure:
    """A line for each method. Each point averages all the launch years that reach its horizon."""
    figure, axes = _new_chart(
        "Error grows with the years ahead", "Years after the launch year", "Median county's error"
    )
    errors = by_launch.pivot_table("error", index="horizon", columns="method")
    for method, color in COLORS.items():
        line_style = "-" if method in ("ensemble", "blend") else "--"
        axes.plot(errors.index, errors[method], line_style, marker="o", color=color, label=LABELS[method])
    axes.set(xticks=errors.index, ylim=(0, None))
    axes.locator_params(axis="y", integer=True, steps=[1, 2, 5])
    axes.legend(frameon=False)
    return figure


def error_by_county_size(by_group: pd.DataFrame) -> Figure:
    """A pair of bars for each size of county, at the longest horizon of the detailed figures."""
    horizon = by_group.horizon.max()
    figure, axes = _new_chart(
        f"Error after {horizon} years, by the size of the county", "People in the county", "Median county's error"
    )
    sizes = by_group[(by_group.dimension == "county_size") & (by_group.horizon == horizon)]
    errors = sizes.pivot_table("error", index="group_name", columns="method").reindex(COUNTY_SIZES)
    bar_width = 0.38
    for method, shift in (("ensemble", -bar_width / 2), ("blend", bar_width / 2)):
        positions = [position + shift for position in range(len(errors))]
        bars = axes.bar(positions, errors[method], bar_width, color=COLORS[method], label=LABELS[method])
        axes.bar_label(bars, fmt="%.1f%%", padding=2)
    axes.set_xticks(range(len(errors)), [size.replace("-", " to ") for size in errors.index])
    axes.margins(y=0.1)
    axes.legend(frameon=False)
    return figure


def coverage(by_launch: pd.DataFrame) -> Figure:
    """A line for each launch year that has ranges, beside the coverage that the ranges aim for."""
    figure, axes = _new_chart(
        "How often the ensemble's 80% range held a county's total",
        "Years after the launch year",
        "Counties within their range",
    )
    held = by_launch[by_launch.method == "ensemble"].dropna(subset="coverage").sort_values("horizon")
    for launch_year, rows in held.groupby("launch_year"):
        axes.plot(rows.horizon, rows.coverage, marker="o", label=f"Launched in {launch_year}")
    axes.axhline(INTENDED_COVERAGE, color="black", linestyle=":", label="The aim")
    axes.set(xticks=held.horizon.unique(), ylim=(0, 100))
    axes.legend(frameon=False, loc="lower left")
    return figure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouse", type=Path, help="a warehouse with backtests of the ensemble and the blend")
    parser.add_argument("folder", type=Path, help="where to save the charts")
    arguments = parser.parse_args()
    with warehouse.opened(arguments.warehouse) as connection:
        by_launch = backtest_figures.county_totals_by_launch(connection)
        by_group = backtest_figures.by_group(connection)

    charts = {
        "error-by-horizon.png": error_by_horizon(by_launch),
        "error-by-county-size.png": error_by_county_size(by_group),
        "coverage.png": coverage(by_launch),
    }
    arguments.folder.mkdir(parents=True, exist_ok=True)
    for file_name, figure in charts.items():
        figure.savefig(arguments.folder / file_name, metadata={"Software": None})
    print(f"Saved {in_words(list(charts))} in {arguments.folder}.")


if __name__ == "__main__":
    main()
