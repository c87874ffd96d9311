"""The table in a build's summary: each scenario's population, for all the counties together."""

from itertools import pairwise

from countycast import terminal
from countycast.query.source import Row, Source
from countycast.warehouse import sql_text

PLANNING_YEAR = 2050  # shown between the launch and the last year
MOST_SCENARIOS = 12


def _scenarios(source: Source, method: str) -> list[Row]:
    """The default first, then the user's own scenarios by file, then the standard variants and the publishers'.

    Those of one file go from the smallest to the largest, which puts Low, Middle and High in that order.
    """
    return source.rows(f"""
        with built as (
            select
                *,
                case
                    when is_default then 1
                    when kind = 'ssp' then 5
                    when kind = 'national_series' then 4
                    when source_files is null then 3  -- a scenario of --variants
                    else 2
                end as block,
                min(last_year) over (partition by source_files) as year  -- in which one file's are compared
            from marts.scenarios
            where method = {sql_text(method)} and last_year is not null
        )
        select scenario, if(kind = 'past_trends', 'past trends', scenario) as name, last_year
        from built
        left join marts.national_projections using (method, scenario, year)
        order by block, source_files, if(block = 2, population, 0), scenario
    """)


def _cells(totals: dict[int, Row], year: int, year_before: int) -> list[str]:
    """A scenario's population and range in one year, or where the scenario ends if that is sooner."""
    if (total := totals.get(year)) is not None:
        bounds = "" if total["lower_80"] is None else f"{total['lower_80']:,.0f} to {total['upper_80']:,.0f}"
        return [f"{total['population']:,.0f}", bounds]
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
    if all(total["lower_80"] is None for by_year in totals.values() for total in by_year.values()):
        range_heading = ""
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
