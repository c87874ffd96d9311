"""Prints the tables of docs/accuracy.md from a warehouse's backtests."""

import argparse
from pathlib import Path

import numpy as np
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from benchmarks.measuring import markdown
from countycast import warehouse
from countycast.forecast import statsforecast_models
from countycast.query.answers import answer
from countycast.query.source import Source


def _by_horizon(measure: str, digits: int = 1) -> str:
    return f"string_agg(format('{{:.{digits}f}}', {measure}), ' / ' order by horizon)"


ERRORS = "(select *, year - launch_year as horizon from marts.backtest_errors)"
GROUPS = "(from marts.backtest_errors_by_group where year - launch_year = 15)"
TABLES = {
    "Averaged over the launches": f"""
        select level, method, {_by_horizon("median", 2)} as "median APE (cell: SAPE)",
            {_by_horizon("mean")} as "mean APE", {_by_horizon("bias")} as "median ALPE"
        from (
            select method, level, horizon, avg(if(level = 'cell', median_sape_pct, median_ape_pct)) as median,
                avg(mean_ape_pct) as mean, avg(median_alpe_pct) as bias
            from {ERRORS} where method in ('blend', 'ensemble') or level = 'county' group by all
        ) group by level, method
        order by list_position(['county', 'county_age', 'county_race', 'cell', 'area', 'state', 'nation'], level), 2
    """,
    "County totals by launch": f"""
        select method, launch_year as launch, {_by_horizon("median_ape_pct", 2)} as "median APE",
            {_by_horizon("median_alpe_pct")} as "median ALPE", {_by_horizon("coverage_80_pct", 0)} as coverage
        from {ERRORS} where level = 'county' and method in ('blend', 'ensemble', 'local_level')
        group by all order by 1, 2
    """,
    "By kind of county, after 15 years: median APE / median ALPE / coverage from 2000 on": f"""
        pivot (
            select dimension, group_name, method, format('{{:.1f}} / {{:+.1f}} / {{:.0f}}', avg(median_ape_pct),
                avg(median_alpe_pct), avg(coverage_80_pct) filter (where launch_year >= 2000)) as errors
            from {GROUPS} where dimension not like '%age%' group by all
        ) on method in ('ensemble', 'blend') using first(errors) order by 1, 2
    """,
    "Coverage from 2000 on": f"""
        pivot (
            select level, method, {_by_horizon("coverage", 0)} as coverage
            from (
                select level, method, horizon, avg(coverage_80_pct) as coverage from {ERRORS}
                where launch_year >= 2000 and level != 'cell' group by all
            ) group by all
        ) on method in ('ensemble', 'blend', 'local_level') using first(coverage) order by 1
    """,
    "The ensemble's coverage of bands from 2000 on": f"""
        pivot (
            select dimension, group_name, {_by_horizon("coverage", 0)} as coverage
            from (
                select dimension, group_name, year - launch_year as horizon, avg(coverage_80_pct) as coverage
                from marts.backtest_errors_by_group
                where method = 'ensemble' and launch_year >= 2000 and dimension like '%band' group by all
            ) group by all
        ) on group_name in ('5-19', '20-64', '65+') using first(coverage) order by 1
    """,
    # The line goes on from the decade before the launch, or as much of it as the history has.
    "Beside no change and a straight line: median APE": f"""
        with history as (select county_fips, year, sum(population) people from marts.population_history group by all),
        naive as (
            select launch_year, tests.year - launch_year as horizon, actual, unnest(['no change', 'line']) as method,
                unnest([launch.people, greatest(launch.people + (launch.people - base.people) * horizon
                    / (launch_year - base.year), 0)]) as projected
            from marts.backtest_counties as tests
            join history as launch on tests.county_fips = launch.county_fips and launch.year = launch_year
            join history as base on tests.county_fips = base.county_fips
                and base.year = greatest(launch_year - 10, (select min(year) from history))
            where tests.method = 'ensemble'
        )
        select launch_year as launch, method, {_by_horizon("error")} as "median APE" from (
            select launch_year, method, horizon, 100 * median(abs(projected / nullif(actual, 0) - 1)) as error
            from (from naive union all by name select *, year - launch_year as horizon from marts.backtest_counties)
            group by all
        ) group by all order by 1, 2
    """,
}
BANDS = ["5-17", "18-64", "65+"]
GROUPS_OF_AGES = [*(f"{age}-{age + 4}" for age in range(0, 85, 5)), "85+"]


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
        for title, query in TABLES.items():
            print(f"## {title}\n\n{_table(connection.sql(query))}")
        print(f"## statsforecast among the totals\n\n{statsforecast_trial(connection)}")


if __name__ == "__main__":
    main()
