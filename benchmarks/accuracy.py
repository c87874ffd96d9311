"""Prints the tables of docs/accuracy.md from a warehouse's backtests."""

import argparse
from pathlib import Path

import numpy as np
from duckdb import DuckDBPyConnection

from benchmarks.measuring import markdown
from countycast import warehouse
from countycast.forecast import statsforecast_models


def _by_horizon(measure: str, digits: int = 1) -> str:
    return f"string_agg(format('{{:.{digits}f}}', {measure}), ' / ' order by horizon)"


ERRORS = "(select *, year - launch_year as horizon from marts.backtest_errors)"
TABLES = {
    "County totals": f"""
        select method, launch_year as launch, {_by_horizon("median_ape_pct", 2)} as "median APE",
            {_by_horizon("mean_ape_pct")} as "mean APE", {_by_horizon("median_alpe_pct")} as "median ALPE",
            {_by_horizon("coverage_80_pct", 0)} as coverage
        from {ERRORS} where level = 'county' group by all order by 1, 2
    """,
    "Other levels, by launch": f"""
        select method, launch_year as launch,
            {_by_horizon("median_alpe_pct")} filter (where level = 'nation') as "nation ALPE",
            {_by_horizon("median_ape_pct")} filter (where level = 'state') as "state APE",
            {_by_horizon("median_ape_pct")} filter (where level = 'county_age') as "county x age APE",
            {_by_horizon("median_ape_pct")} filter (where level = 'county_race') as "county x race APE",
            {_by_horizon("median_sape_pct")} filter (where level = 'cell') as "cell SAPE"
        from {ERRORS} group by all order by 1, 2
    """,
    "Means and coverage, over the launches": f"""
        select method, level, {_by_horizon("median", 2)} as "median APE (cell: SAPE)",
            {_by_horizon("mean")} as "mean APE",
            {_by_horizon("bias")} as "median ALPE", {_by_horizon("coverage", 0)} as coverage
        from (
            select method, level, horizon, avg(if(level = 'cell', median_sape_pct, median_ape_pct)) as median,
                avg(mean_ape_pct) as mean, avg(median_alpe_pct) as bias, avg(coverage_80_pct) as coverage
            from {ERRORS} where method in ('blend', 'ensemble', 'local_level') and level != 'county_race' group by all
        ) group by all order by 2, 1
    """,
    "By county size, after 15 years: median APE / mean APE / median ALPE": """
        pivot (
            select method, group_name, format('{:.1f} / {:.1f} / {:+.1f}', avg(median_ape_pct), avg(mean_ape_pct),
                avg(median_alpe_pct)) as errors
            from marts.backtest_errors_by_group where dimension = 'county_size' and year - launch_year = 15 group by all
        ) on group_name in ('under 5,000', '5,000-24,999', '25,000-99,999', '100,000 or more') using first(errors)
        order by method
    """,
}


def statsforecast_trial(connection: DuckDBPyConnection) -> str:
    """Whether damped ETS or Theta would improve the ensemble's totals, given a fifth of the weight."""
    errors: dict[str, list[list[float]]] = {}
    launches = "select distinct launch_year from marts.backtest_counties where year = launch_year + 15 order by 1"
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
    with warehouse.opened(parser.parse_args().warehouse) as connection:
        for title, query in TABLES.items():
            result = connection.sql(query)
            rows = [["" if value is None else value for value in row] for row in result.fetchall()]
            print(f"## {title}\n\n{markdown(result.columns, rows)}")
        print(f"## statsforecast among the totals\n\n{statsforecast_trial(connection)}")


if __name__ == "__main__":
    main()
