"""The facts that decide which paragraphs the account of the method has. templates/method.html has its words."""

from dataclasses import dataclass

from countycast.publishing.statement.figures import PlaceFigures
from countycast.publishing.statement.scope import Scope
from countycast.query.filters import among
from countycast.query.selection import measure_grounds
from countycast.query.source import Row, Source


@dataclass(frozen=True)
class Method:
    label: str
    description: str
    is_from_earlier_version: bool
    has_races: bool
    has_group_quarters: bool  # whether any table of them was used
    in_group_quarters: float  # the people in the published counties who are held constant
    household_years: list[int]  # of the counts that the counties' households are scaled to
    measures: list[Row]  # each with its `label` and its `grounds`
    has_components: bool
    has_moves: bool  # whether a what-if moves people between counties
    has_years_between: bool  # whether a published year is interpolated
    counties_with_single_ages: int
    sizes_cohorts_by_births: bool  # false in a warehouse of an earlier version
    has_ranges: bool
    first_untested_year: int | None  # from which the 80% ranges reach further ahead than any measured error
    has_national_widths: bool  # whether the ranges also draw on national backtests


def read(source: Source, scope: Scope, featured: list[PlaceFigures]) -> Method:
    release, here = scope.release, scope.in_counties
    [row] = source.rows(f"select label, description from marts.methods where {scope.by_method}")
    [in_group_quarters] = source.values(f"select coalesce(sum(population), 0) from rates.group_quarters where {here}")
    household_years = source.values(f"""
        select distinct max(year) from marts.household_counts where {here} and year <= {release.launch_year}
        group by county_fips order by 1
    """)
    [with_single_ages] = source.values(f"select count(distinct county_fips) from rates.age_patterns where {here}")
    moves = f"select 1 from marts.moves where {among('scenario', scope.release.scenarios_used)} limit 1"
    runs = [source.runs[release.method, scenario] for scenario in release.scenarios]
    ranges = f"from marts.national_projections where {scope.by_method} and upper_80 > lower_80 limit 1"
    bounded = [row for figures in featured for row in figures.rows if row["lower_80"] is not None]
    untested = [row["year"] for row in bounded if row["is_interval_extrapolated"]]
    # A year between two published years is untested if the later one is.
    tested = [row["year"] for row in bounded if untested and row["year"] < min(untested)]
    return Method(
        label=row["label"],
        description=row["description"],
        is_from_earlier_version=bool(source.missing_columns),
        has_races=source.info["race_count"] != "1",
        has_group_quarters=bool(source.values("select 1 from rates.group_quarters where population > 0 limit 1")),
        in_group_quarters=in_group_quarters,
        household_years=household_years if scope.release.has_ages else [],
        measures=source.rows(f"{measure_grounds(here)} order by measure") if scope.release.has_ages else [],
        has_components=scope.release.has_ages and "marts.county_components" not in source.missing_columns,
        has_moves=bool(source.values(moves)),
        has_years_between=any(year not in run and year < run[-1] for run in runs for year in release.years),
        counties_with_single_ages=with_single_ages,
        sizes_cohorts_by_births="rates.later_cohorts" in source.stored_columns,
        has_ranges=bool(source.rows(ranges)),
        first_untested_year=max(tested, default=release.launch_year) + 1 if untested else None,
        has_national_widths=not source.info.get("place_name", "United States").startswith("United States"),
    )
