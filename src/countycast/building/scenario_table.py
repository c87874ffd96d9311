"""The table in a build's summary: each scenario's population, for all the counties together."""

from itertools import pairwise

from countycast import terminal, wording
from countycast.query.source import Row, Source
from countycast.warehouse import sql_text

PLANNING_YEAR = 2050  # shown between the launch and the last year
MOST_SCENARIOS = 12  # keeps the summary short; any others are counted

TotalsByYear = dict[int, Row]  # one scenario's rows of marts.national_projections


def _scenarios(source: Source, method: str) -> list[Row]:
    """Returns the method's scenarios in the order in which to show them.

    The default comes first, then the user's own scenarios by file, then the standard variants and the publishers'.
    The scenarios of one file go from the smallest to the largest, which puts Low, Middle and High in that order.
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
                    else 2  -- the user's own
                end as block,
                min(last_year) over (partition by source_files) as year  -- in which a file's scenarios are compared
            from marts.scenarios
            where method = {sql_text(method)} and last_year is not null
        )
        select scenario, if(kind = 'past_trends', 'past trends', scenario) as name, last_year
        from built
        left join marts.national_projections using (method, scenario, year)
        order by block, source_files, if(block = 2, population, 0), scenario
    """)


def _totals_by_scenario(source: Source, method: str) -> dict[str, TotalsByYear]:
    totals: dict[str, TotalsByYear] = {}
    for total in source.rows(f"from marts.national_projections where method = {sql_text(method)}"):
        totals.setdefault(total["scenario"], {})[total["year"]] = total
    return totals


def _range_heading(method: str, totals: dict[str, TotalsByYear]) -> str:
    """Returns the heading of the columns of ranges, which is blank if no scenario has a range."""
    for by_year in totals.values():
        if any(total["lower_80"] is not None for total in by_year.values()):
            return "low to high path" if method == "local_level" else "80% range"
    return ""


def _cells(totals: TotalsByYear, year: int, previous_year_shown: int) -> list[str]:
    """Returns two cells: a scenario's population and its range in one year.

    If the scenario ends sooner, the first such year shown says when it ends, and any later year is blank.
    """
    if year in totals:
        total = totals[year]
        bounds = "" if total["lower_80"] is None else f"{total['lower_80']:,.0f} to {total['upper_80']:,.0f}"
        return [f"{total['population']:,.0f}", bounds]
    last_year = max(totals)
    if last_year > previous_year_shown:
        return ["", f"ends in {last_year} at {totals[last_year]['population']:,.0f}"]
    if last_year == previous_year_shown:  # its last population is already in the row
        return ["", f"ends in {last_year}"]
    return ["", ""]


def lines(source: Source, method: str) -> list[str]:
    """Returns the method's table as lines of text: a row for each scenario, from the launch year to the last year."""
    scenarios = _scenarios(source, method)
    totals = _totals_by_scenario(source, method)
    launch_year = int(source.info["launch_year"])
    last_year = max(scenario["last_year"] for scenario in scenarios)
    projected_years = [PLANNING_YEAR, last_year] if launch_year < PLANNING_YEAR < last_year else [last_year]

    header = ["Scenario", str(launch_year)]
    for year in projected_years:
        header += [str(year), _range_heading(method, totals)]
    rows = [header]
    for scenario in scenarios[:MOST_SCENARIOS]:
        by_year = totals[scenario["scenario"]]
        name_on_one_line = " ".join(scenario["name"].split())
        row = [name_on_one_line, f"{by_year[launch_year]['population']:,.0f}"]
        for previous_year, year in pairwise([launch_year, *projected_years]):
            row += _cells(by_year, year, previous_year)
        rows.append(row)

    table = terminal.table(rows)
    if left_out := scenarios[MOST_SCENARIOS:]:
        table.append(f"  See marts.national_projections for {wording.counted(len(left_out), 'other scenario')}.")
    return table
