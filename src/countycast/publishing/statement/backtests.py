"""The tables of backtest errors, for the published method and places."""

from dataclasses import dataclass

from countycast.printing.rounding import MINUS
from countycast.printing.tables import Table, filled_table, miss
from countycast.publishing.statement.figures import number
from countycast.publishing.statement.scope import Scope, is_place
from countycast.query.places import Place
from countycast.query.project_sql import called
from countycast.query.selection import BACKTESTS
from countycast.query.source import Row, Source

# The ages whose errors are shown, by their group_name in marts.backtest_errors_by_group.
AGES = {"0-4": "Under 5", "5-19": "5 to 19", "20-64": "20 to 64", "65+": "65 and over", "85+": "85 and over"}
TEST_COLUMNS = ["Test", "Years ahead"]


@dataclass(frozen=True)
class Backtests:
    launch_years: list[int]  # empty if no published place was tested
    most_years_ahead: int
    places: list[tuple[Place, Table]]  # a featured place that was not tested has a table without rows
    counties: Table | None  # None for a single county
    ages: Table | None  # of every county in the warehouse, since the marts have no errors by county and age


def _test(row: Row) -> list[str]:
    return [f"{row['launch_year']} to {row['year']}", str(row["year"] - row["launch_year"])]


def _percent(value: float | None, decimals: int = 1) -> str:
    return "" if value is None else f"{number(value, decimals)}%"


def _within(scope: Scope) -> str:
    return "Between low and high paths" if scope.release.has_paths else "Within the 80% range"


def _of_place(scope: Scope, tests: list[Row]) -> Table:
    def was_within(test: Row) -> str:
        if test["lower_80"] is None:
            return ""
        return "yes" if test["lower_80"] <= test["actual"] <= test["upper_80"] else "no"

    rows = [
        [
            *_test(test),
            number(test["projected"]),
            number(test["actual"]),
            miss(test["projected"], test["actual"]),
            was_within(test),
        ]
        for test in tests
    ]
    return filled_table([*TEST_COLUMNS, "Projected", "Actual", "Error", _within(scope)], rows)


def _of_counties(scope: Scope, scores: list[Row]) -> Table:
    def bias(score: Row) -> str:
        text = _percent(score["mean_alpe_pct"])
        return f"+{text}" if text not in ("", "0.0%") and not text.startswith(MINUS) else text

    rows = [
        [
            *_test(score),
            number(score["n"]),
            _percent(score["median_ape_pct"]),
            _percent(score["mean_ape_pct"]),
            bias(score),
            _percent(score["coverage_80_pct"], 0),
        ]
        for score in scores
    ]
    header = [*TEST_COLUMNS, "Counties", "Median error", "Mean error (MAPE)", "Bias (MALPE)", _within(scope)]
    return filled_table(header, rows)


def _of_ages(source: Source, scope: Scope) -> Table | None:
    tests = source.rows(f"""
        select launch_year, year, list(group_name) as ages, list(median_ape_pct) as errors
        from marts.backtest_errors_by_group
        where {scope.by_method} and dimension in ('age', 'county_age_band')
        group by launch_year, year order by year - launch_year, launch_year
    """)
    rows = []
    for test in tests:
        errors = dict(zip(test["ages"], test["errors"], strict=True))
        rows.append([*_test(test), *(_percent(errors.get(ages)) for ages in AGES)])
    return filled_table([*TEST_COLUMNS, *AGES.values()], rows) if rows and scope.release.has_ages else None


def read(source: Source, scope: Scope) -> Backtests:
    in_order = "order by year - launch_year, launch_year"
    # The same statistics as marts.backtest_errors has for all the counties of the warehouse.
    scores = source.rows(f"""
        select launch_year, year, {called("error_measures")} from marts.backtest_counties
        where {scope.by_method} and {scope.in_counties} group by launch_year, year {in_order}
    """)
    tests = {
        place: source.rows(f"from {BACKTESTS} where {scope.by_method} and {is_place(place)} {in_order}")
        for place in scope.featured
    }
    every_test = [*scores, *(test for own in tests.values() for test in own)]
    return Backtests(
        launch_years=sorted({test["launch_year"] for test in every_test}),
        most_years_ahead=max((test["year"] - test["launch_year"] for test in every_test), default=0),
        places=[(place, _of_place(scope, own)) for place, own in tests.items()],
        counties=_of_counties(scope, scores) if scores and len(scope.release.counties) > 1 else None,
        ages=_of_ages(source, scope),
    )
