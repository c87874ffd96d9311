"""Sums one side's projected births and deaths, from the new launch year to each year that is compared.

The two sides may have different periods. A period that lies wholly inside the years summed is read from
marts.county_components. A period that one of the years cuts is read year by year from marts.components_in, whose years
add up to the period. So from 2024 to 2033, a projection from 2020 gives the year 2025, the period 2025-2030, and the
years 2031 to 2033.
"""

from collections import defaultdict
from itertools import pairwise

import pyarrow as pa

from countycast import progress
from countycast.query.comparison.scope import Side
from countycast.query.filters import among

RunsByYear = dict[int, list[tuple[str, str]]]  # methods and scenarios

# `pieces` has each place's events in periods and single years, each of which ends in `year` and is `years` long.
# A sum has no row unless the pieces cover all its years, so a method or a warehouse without components has none.
SUMS_SINCE_LAUNCH = """
    with wanted as (
        select * from compared_runs
        cross join (select distinct level, area from members)
        cross join (select unnest({years}) as last_year)
    ),

    sums as (
        select
            method, new_scenario, level, area, last_year,
            coalesce(sum(years) filter (where year <= last_year), 0) as years_covered,
            coalesce(sum(births) filter (where year <= last_year), 0) as births,
            coalesce(sum(deaths) filter (where year <= last_year), 0) as deaths
        from wanted
        left join pieces using (method, scenario, level, area)
        group by all
    )

    select method, new_scenario as scenario, level, area, last_year as year, births, deaths
    from sums
    where years_covered = last_year - {first_year}
"""


def _periods_and_single_years(side: Side, first_year: int, years: list[int]) -> tuple[RunsByYear, RunsByYear]:
    """Returns the runs that have a whole period ending in each year, and the runs that need each single year."""
    whole_periods: RunsByYear = defaultdict(list)
    single_years: RunsByYear = defaultdict(list)
    for run in side.runs:
        for start, end in pairwise(side.source.runs[run]):
            if any(start < year < end for year in (first_year, *years)):
                for year in range(max(start, first_year) + 1, min(end, years[-1]) + 1):
                    single_years[year].append(run)
            elif first_year <= start and end <= years[-1]:
                whole_periods[end].append(run)
    return whole_periods, single_years


def _sum_by_place(side: Side, county_rows: str, runs_by_year: RunsByYear) -> pa.Table:
    """Sums a query of counties' events into places, for these runs in these years."""
    wanted = [
        {"method": method, "scenario": scenario, "year": year}
        for year, runs in runs_by_year.items()
        for method, scenario in runs
    ]
    schema = pa.schema({"method": pa.string(), "scenario": pa.string(), "year": pa.int32()})
    query = f"""
        select
            method, scenario, level, area, year::int as year, max(years)::int as years,
            sum(births) as births, sum(deaths) as deaths
        from ({county_rows})
        semi join wanted_pieces using (method, scenario, year)
        inner join members using (county_fips)
        where {among("method", {row["method"] for row in wanted})}
            and {among("scenario", {row["scenario"] for row in wanted})}
        group by method, scenario, level, area, year
    """
    return side.fetch(query, wanted_pieces=pa.Table.from_pylist(wanted, schema))


def events_since(side: Side, first_year: int, years: list[int]) -> pa.Table:
    """Returns the `births` and `deaths` after July 1 of first_year, by method, new scenario, level, area and year."""
    whole_periods, single_years = _periods_and_single_years(side, first_year, years)
    pieces = [_sum_by_place(side, "from marts.county_components", whole_periods)]
    step = f"Summing the {side.name} projection's births and deaths"
    for year, runs in progress.counted(single_years.items(), step, len(single_years)):
        county_rows = f"""
            select method, scenario, area as county_fips, {year} as year, 1 as years, births, deaths
            from marts.components_in({year}) where level = 'county'
        """
        pieces.append(_sum_by_place(side, county_rows, {year: runs}))
    return side.fetch(SUMS_SINCE_LAUNCH.format(first_year=first_year, years=years), pieces=pa.concat_tables(pieces))
