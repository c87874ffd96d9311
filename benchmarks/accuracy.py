"""Prints the tables of docs/accuracy.md from a warehouse's backtests."""

import argparse
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from benchmarks import backtest_figures
from benchmarks.measuring import markdown
from countycast import warehouse
from countycast.forecast import statsforecast_models
from countycast.query.answers import answer
from countycast.query.source import Source

# The marts' codes for what is scored, in the order of the tables, with the words that the tables show.
LEVELS = {
    "county": "County total",
    "county_age": "County by five-year age group",
    "county_race": "County by race",
    "cell": "County by age, sex and race",
    "area": "Commuting zone total",
    "state": "State total",
    "nation": "National total",
}
PLACES_OF_BANDS = {
    "county_age_band": "County",
    "area_age_band": "Commuting zone",
    "state_age_band": "State",
    "nation_age_band": "Nation",
}
METHODS = ["ensemble", "blend", "straight line", "no change", "cohort_component", "local_level", "ccd", "ccr"]
# The heading and the format of each statistic of backtest_figures.
STATISTICS = {
    "error": ("Median error", "{:.1f}"),
    "mean_error": ("Mean error", "{:.1f}"),
    "bias": ("Bias", "{:+z.1f}"),
    "coverage": ("Coverage", "{:.0f}"),
}
BANDS = ["5-17", "18-64", "65+"]
GROUPS_OF_AGES = [*(f"{age}-{age + 4}" for age in range(0, 85, 5)), "85+"]


def _by_horizon(rows: pd.DataFrame, labels: dict[str, str], statistic: str) -> str:
    """Returns a table of one statistic with a column for each horizon. `labels` gives the row labels' headings."""
    _, number_format = STATISTICS[statistic]
    wide = rows.pivot_table(statistic, index=list(labels), columns="horizon", observed=True)
    cells = wide.map(number_format.format, na_action="ignore").fillna("").reset_index()
    return markdown([*labels.values(), *(f"{years} years" for years in wide.columns)], cells.to_numpy().tolist())


def _kinds_of_county(groups: pd.DataFrame, dimension: str) -> str:
    """Returns a table of both main methods' error, bias and coverage, for the groups of one dimension."""
    rows = groups[(groups.dimension == dimension) & (groups.horizon == groups.horizon.max())].set_index("group_name")
    columns = {}
    for method in ("ensemble", "blend"):
        for statistic in ("error", "bias", "coverage"):
            heading, number_format = STATISTICS[statistic]
            figures = rows[rows.method == method][statistic].sort_index()
            columns[f"{method.capitalize()}: {heading.lower()}"] = figures.map(number_format.format)
    return markdown(["Group", *columns], pd.DataFrame(columns).reset_index().to_numpy().tolist())


def _in_order(codes: pd.Series, words: dict[str, str]) -> pd.Categorical:
    """Replaces codes with their words, which then sort in the order of `words`. Any other code becomes null."""
    return pd.Categorical(codes.map(words), list(words.values()))


def backtest_tables(connection: DuckDBPyConnection) -> Iterator[tuple[str, str]]:
    """Yields the title and the Markdown of each table of backtests."""
    launches = backtest_figures.county_totals_by_launch(connection)
    launches["method"] = pd.Categorical(launches.method, METHODS)
    for statistic in ("error", "bias", "coverage"):
        labels = {"launch_year": "Launch year", "method": "Method"}
        yield f"{STATISTICS[statistic][0]} by launch year", _by_horizon(launches, labels, statistic)

    levels = backtest_figures.by_level(connection)
    levels["method"] = pd.Categorical(levels.method, METHODS)
    levels["figure"] = _in_order(levels.level, LEVELS)
    of_main_methods = levels[levels.method.isin(["ensemble", "blend"])]
    for statistic in ("error", "mean_error", "bias"):
        heading, _ = STATISTICS[statistic]
        yield f"{heading} by method", _by_horizon(levels[levels.level == "county"], {"method": "Method"}, statistic)
        yield f"{heading} by level", _by_horizon(of_main_methods, {"figure": "Figure", "method": "Method"}, statistic)
    with_ranges = levels[levels.level != "cell"]
    yield "Coverage by level", _by_horizon(with_ranges, {"figure": "Figure", "method": "Method"}, "coverage")

    groups = backtest_figures.by_group(connection)
    for dimension in ("county_size", "past_growth", "race"):
        yield f"By {dimension}, at the longest horizon", _kinds_of_county(groups, dimension)
    bands = groups[groups.method == "ensemble"].assign(
        place=lambda rows: _in_order(rows.dimension, PLACES_OF_BANDS),
        ages=lambda rows: _in_order(rows.group_name, {"5-19": "5 to 19", "20-64": "20 to 64", "65+": "65 and over"}),
    )
    yield "The ensemble's coverage of bands", _by_horizon(bands, {"place": "Place", "ages": "Ages"}, "coverage")

    latest = backtest_figures.latest_coverage(connection).round(1)
    yield "The ensemble's latest backtest, by age", markdown(list(latest), latest.to_numpy().tolist())


def against_later_estimates(connection: DuckDBPyConnection, later: Path) -> str:
    """Scores the main launch on the last year of another warehouse's history, where the county codes agree."""
    with warehouse.opened(later) as other:
        year = int(warehouse.build_info(other)["history_last_year"])
        totals = f"select county_fips, sum(population) as actual from marts.population_history where year = {year}"
        connection.register("observed", other.sql(f"{totals} group by all").df())
    in_year, _ = answer(Source(connection), "county_projections", {"year": [str(year)]})
    result = connection.sql(f"""
        select method, scenario, count(*) as counties,
            round(100 * median(abs(population / actual - 1)), 2) as "median APE",
            round(100 * avg(abs(population / actual - 1)), 2) as "mean APE",
            round(100 * median(population / actual - 1), 2) as "median ALPE",
            round(100 * avg((actual between lower_80 and upper_80)::int), 1) as coverage
        from ({in_year}) join observed using (county_fips)
        where scenario = if(method = 'growth_share', 'SSP2', 'uncontrolled') group by all order by 4
    """)
    return _table(result)


def ages_against_later_estimates(connection: DuckDBPyConnection, later: Path) -> dict[str, float]:
    """The percent of counties whose later estimate lay in the ensemble's interval, by band of ages."""
    bands = [*GROUPS_OF_AGES, *BANDS]
    with warehouse.opened(later) as other:
        year = warehouse.build_info(other)["history_last_year"]
        [(method,)] = other.sql("select min(method) from marts.national_projections where median_age > 0").fetchall()
        chosen = {"year": [year], "method": [method], "scenario": ["uncontrolled"]}
        rows, _ = answer(Source(other), "county_projections", chosen, bands)
        connection.register("observed", other.sql(rows).df())
    projected, _ = answer(Source(connection), "county_projections", chosen | {"method": ["ensemble"]}, bands)
    held = connection.sql(f"""
        select age_group, round(100 * avg((observed.population between ours.lower_80 and ours.upper_80)::int), 1)
        from ({projected}) as ours join observed using (county_fips, age_group) group by all
    """).fetchall()
    return dict(sorted(held, key=lambda row: bands.index(row[0])))


def _table(result: DuckDBPyRelation) -> str:
    return markdown(result.columns, [["" if value is None else value for value in row] for row in result.fetchall()])


def statsforecast_trial(connection: DuckDBPyConnection) -> str:
    """Whether damped ETS or Theta would improve the ensemble's totals, given a fifth of the weight."""
    errors: dict[str, list[list[float]]] = {}
    launches = f"""
        select distinct launch_year from marts.backtest_counties
        where launch_year >= {backtest_figures.FIRST_DETAILED_LAUNCH} and year = launch_year + 15 order by 1
    """
    for (launch,) in connection.sql(launches).fetchall():
        rows = connection.sql(f"""
            select list(population order by history.year) as series, projected, actual
            from (
                select county_fips, year, sum(population) as population from marts.population_history
                where year <= {launch} group by all
            ) as history
            join marts.backtest_counties as tested using (county_fips)
            where method = 'ensemble' and launch_year = {launch} and tested.year = {launch + 15}
            group by county_fips, projected, actual
        """).fetchnumpy()
        forecasts = {"ensemble": rows["projected"]}
        for name in ("damped_ets", "theta"):
            forecasts[name] = statsforecast_models.forecast(name, np.stack(list(rows["series"])), steps=15)[:, -1]
            forecasts[f"ensemble with {name}"] = 0.8 * rows["projected"] + 0.2 * forecasts[name]
        for name, forecast in forecasts.items():
            misses = 100 * np.abs(forecast / rows["actual"] - 1)
            total = 100 * abs(forecast.sum() / rows["actual"].sum() - 1)
            errors.setdefault(name, []).append([np.median(misses), misses.mean(), total])
    table: list[list[object]] = [
        [name, *(f"{value:.2f}" for value in np.mean(rows, axis=0))] for name, rows in errors.items()
    ]
    return markdown(["totals from", "median APE", "mean APE", "APE of their sum"], table)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouse", type=Path)
    parser.add_argument("--later", type=Path, metavar="WAREHOUSE", help="score the main launch on its history instead")
    arguments = parser.parse_args()
    with warehouse.opened(arguments.warehouse) as connection:
        if arguments.later:
            print(against_later_estimates(connection, arguments.later))
            print(
                markdown(
                    ["ages", "coverage"],
                    [*map(list, ages_against_later_estimates(connection, arguments.later).items())],
                )
            )
            return
        for title, table in backtest_tables(connection):
            print(f"## {title}\n\n{table}")
        print(f"## statsforecast among the totals\n\n{statsforecast_trial(connection)}")


if __name__ == "__main__":
    main()
