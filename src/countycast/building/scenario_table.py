"""The table in a build's summary: each scenario's population, for all the counties together."""

from itertools import pairwise

from countycast import terminal
from countycast.query.source import Row, Source
from countycast.warehouse import sql_text

PLANNING_YEAR = 2050  # shown between the launch and the last year
MOST_SCENARIOS = 12


def _scenarios(source: Source, method: str) -> list[Row]:
    """Past trends, then the user's own scenarios, then the standard variants and the publishers' scenarios.

    The user's own go from the smallest to the largest, which puts Low, Middle and High in that order.
    """
    return source.rows(f"""
        with built as (
            select *, min(last_year) over () as year from marts.scenarios
            where method = {sql_text(method)} and last_year is not null
        )
        select
            scenario,
            if(kind = 'past_trends', 'past trends', scenario) as name,
            last_year,
            kind not in ('ssp', 'national_series') and source_files is not null as is_own
        from built
        left join marts.national_projections using (method, scenario, year)
        order by
            not is_default, not is_own, kind != 'assumptions', kind = 'ssp', if(is_own, population, 0), scenario
    """)


def _cells(totals: dict[int, Row], year: int, year_before: int) -> list[str]:
    """A scenario's population and range in one year, or where the scenario ends if that is sooner."""
    if (total := totals.get(year)) is not None:
        has_range = total["lower_80"] is not None
        return [
            f"{total['population']:,.0f}",
            f"{total['lower_80']:,.0f} to {total['upper_80']:,.0f}" if has_range else "none",
        ]
    last_year = max(totals)
    if last_year > year_before:
        return ["", f"ends in {last_year} at {totals[last_year]['population']:,.0f}"]
    return ["", f"ends in {last_year}" if last_year == year_before else ""]


def lines(source: Source, method: str) -> list[str]:
    scenarios = _scenarios(source, method)
    launch_year, last_year = int(source.info["launch_year"]), max(scenario["last_year"] for scenario in scenarios)
    years = [launch_year, *([PLANNING_YEAR] if launch_year < PLANNING_YEAR < last_year else []), last_year]
    totals: dict[str, dict[int, Row]] = {}
    for total in source.rows(f"from marts.national_projections where method = {sql_text(method)}"):
        totals.setdefault(total["scenario"], {})[total["year"]] = total

    range_heading = "low to high path" if method == "local_level" else "80% range"
    rows = [["Scenario", str(launch_year), *(cell for year in years[1:] for cell in (str(year), range_heading))]]
    for scenario in scenarios[:MOST_SCENARIOS]:
        by_year = totals[scenario["scenario"]]
        row = [" ".join(scenario["name"].split()), f"{by_year[launch_year]['population']:,.0f}"]
        for year_before, year in pairwise(years):
            row += _cells(by_year, year, year_before)
        rows.append(row)
    table = terminal.table(rows)
    if left_out := scenarios[MOST_SCENARIOS:]:
        table.append(f"  ... and {terminal.counted(len(left_out), 'more scenario')} in marts.national_projections")
    return table
