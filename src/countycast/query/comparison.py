"""Splits the difference between an old warehouse's projection and a new one's into three parts that add up.

- The *revision* is the change to the estimate for the old launch year.
- The *surprise* is how the growth between the two launch years differed from what the old warehouse projected.
- The *outlook* is the change in the growth that is projected after the new launch year.

Start at `compared`, at the end of the file. It sums each warehouse's counties into the places that both have, copies
those sums to the new warehouse's connection, and runs DIFFERENCE_IN_PARTS on them.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import pyarrow as pa

from countycast import wording
from countycast.errors import BadValueError
from countycast.query import arguments, selection
from countycast.query.arguments import Band, scenarios_in_words
from countycast.query.filters import PLACE_COLUMNS, UNNAMED_RUN, Choice, Filters, choose
from countycast.query.places import COUNTY_DIGITS, STATE_DIGITS, Place, state_code
from countycast.query.source import Source

TABLE = "county_projections"
DEFAULT_YEAR = 2050  # a common horizon for long-range plans
MOST_PLACES_NAMED = 12  # in one warning

# `compared` registers the tables that this reads.
DIFFERENCE_IN_PARTS = """
    with old_sums as (
        select sums.* replace (new_scenario as scenario)
        from old_sums_by_old_name as sums
        inner join scenario_names using (method, scenario)
    )

    select
        method, scenario, level, area, area_name, year, {age_group}
        old_at_end.people as old,
        new_at_end.people as new,
        new - old as difference,
        coalesce(revised_at_old_launch.people - old_at_old_launch.people, 0) as revision,
        new_at_new_launch.people - old_at_new_launch.people - revision as surprise,
        (new - new_at_new_launch.people) - (old - old_at_new_launch.people) as outlook
    from (from new_sums where year in (select unnest({years}))) as new_at_end
    inner join old_sums as old_at_end using ({keys}, year)
    inner join (select * exclude (year) from old_sums where year = {old_launch}) as old_at_old_launch using ({keys})
    inner join (select * exclude (year) from old_sums where year = {new_launch}) as old_at_new_launch using ({keys})
    inner join (select * exclude (year) from new_sums where year = {new_launch}) as new_at_new_launch using ({keys})
    left join (select * exclude (year) from revised_sums) as revised_at_old_launch using (level, area, age_group)
    inner join place_labels using (level, area)
    order by
        method, scenario, list_position(['nation', 'state', 'area', 'county'], level), area, year, new_at_end.first_age
"""


@dataclass(frozen=True)
class SharedRun:
    """A method and scenario that both warehouses have. The two may spell the scenario differently."""

    method: str
    old_scenario: str
    new_scenario: str
    last_year: int  # the last that both warehouses reach


def _list_of_places(places: list[Place]) -> str:
    """Names the first few places for a warning, and counts the rest."""
    names = [f"{place.label} ({place.code})" if place.level == "county" else place.label for place in places]
    listed = "; ".join(names[:MOST_PLACES_NAMED])
    if len(names) > MOST_PLACES_NAMED:
        listed += f"; and {wording.counted(len(names) - MOST_PLACES_NAMED, 'other place')}"
    return listed


def _has_same_borders(old_place: Place, new_place: Place) -> bool:
    """Tells whether a place covers the same land in both warehouses."""
    if old_place.level == "nation":
        return set(map(state_code, old_place.counties)) == set(map(state_code, new_place.counties))
    if old_place.level == "area":
        return old_place.counties == new_place.counties
    return True  # a state keeps its borders when its counties change theirs


def _shared_places(old: Source, new: Source, filters: Filters, warnings: list[str]) -> list[tuple[Place, Place]]:
    """Returns the old and the new version of each place that both warehouses have, and warns of the other places.

    A filter keeps the places that lie wholly within what it names, so a state brings its counties.
    """
    place_filters = {level: filters[level] for level in PLACE_COLUMNS if level in filters}
    chosen_values = choose(new, "counties", place_filters).values
    # A state is matched by its own digits, so that a county which only the old warehouse has is not passed over.
    digits = COUNTY_DIGITS if "county" in filters or "area" in filters else STATE_DIGITS
    chosen_prefixes = {code[:digits] for code in chosen_values.get("county_fips", [])}
    chosen_levels = ["county"] if "county" in filters else list(PLACE_COLUMNS)

    def is_wanted(place: Place) -> bool:
        if not chosen_values:
            return True
        return place.level in chosen_levels and all(code[:digits] in chosen_prefixes for code in place.counties)

    old_places = {(place.level, place.code): place for place in old.places if is_wanted(place)}
    new_places = {(place.level, place.code): place for place in new.places if is_wanted(place)}
    for side, places, other_places in (("old", old_places, new_places), ("new", new_places, old_places)):
        unmatched = [place for key, place in places.items() if key not in other_places]
        if unmatched:
            warnings.append(
                f"Only the {side} warehouse has {_list_of_places(unmatched)}. "
                f"{wording.agreeing(len(unmatched), 'That place is', 'Those places are')} left out of the comparison."
            )

    pairs = [(old_place, new_places[key]) for key, old_place in old_places.items() if key in new_places]
    redrawn = [new_place for old_place, new_place in pairs if not _has_same_borders(old_place, new_place)]
    if redrawn:
        warnings.append(
            f"The two warehouses have different counties in {_list_of_places(redrawn)}. "
            f"{wording.agreeing(len(redrawn), 'That total is', 'Those totals are')} left out of the comparison."
        )
    return [pair for pair in pairs if _has_same_borders(*pair)]


def _shared_runs(old: Source, new: Source, filters: Filters, by_ages: bool) -> Iterator[SharedRun]:
    """Yields each method and scenario that passes the filters and that both warehouses have."""
    run_filters = {argument: filters[argument] for argument in ("method", "scenario") if argument in filters}
    old_runs = old.detailed_runs if by_ages else old.runs
    for method, new_scenario in choose(new, TABLE, run_filters, by_ages).runs:
        old_scenarios = [scenario for old_method, scenario in old_runs if old_method == method]
        old_scenario = arguments.spellings(old_scenarios)(new_scenario)
        if old_scenario:
            last_year = min(old.runs[method, old_scenario][-1], new.runs[method, new_scenario][-1])
            yield SharedRun(method, old_scenario, new_scenario, last_year)


def _years_to_compare(runs: list[SharedRun], new_launch: int, filters: Filters, warnings: list[str]) -> list[int]:
    """Returns the years that were asked for, or else the year nearest to DEFAULT_YEAR that both warehouses project."""
    last_year = max(run.last_year for run in runs)
    default_year = max(min(DEFAULT_YEAR, last_year), new_launch)
    years = arguments.years(filters.get("year", [str(default_year)]), [new_launch, last_year], TABLE)
    ending_early = sorted({run.new_scenario for run in runs if run.last_year < years[-1]})
    if ending_early:
        warnings.append(
            f"In one warehouse or both, {scenarios_in_words(ending_early)} "
            f"{wording.agreeing(len(ending_early), 'ends', 'end')} before {years[-1]}, "
            "so the comparison leaves out the later years."
        )
    return years


def _sum_by_place(
    source: Source, choice: Choice, bands: list[Band] | None, places: list[Place], run_columns: list[str]
) -> pa.Table:
    """Sums the chosen county rows into the people of each place, by year, age band and `run_columns`."""
    members = []
    for place in places:
        members += [{"level": place.level, "area": place.code, "county_fips": code} for code in place.counties]
    source.connection.register("members", pa.Table.from_pylist(members))
    keys = ", ".join([*run_columns, "level", "area", "year"])
    age_columns = "age_group, age_start as first_age" if bands else "'All' as age_group, 0 as first_age"
    with source.explaining_failures():
        return source.connection.sql(f"""
            select {keys}, {age_columns}, sum(population) as people
            from ({selection.rows(source, choice, bands)})
            inner join members using (county_fips)
            group by all
        """).to_arrow_table()


def _projected_sums(
    source: Source, runs: list[tuple[str, str]], years: set[int], bands: list[Band] | None, places: list[Place]
) -> pa.Table:
    """Returns one warehouse's projected people in each place, for these years and these methods and scenarios."""
    choice = replace(
        choose(source, TABLE, {}),
        values={
            "method": sorted({method for method, _ in runs}),
            "scenario": sorted({scenario for _, scenario in runs}),
        },
        years=sorted(years),
        runs={run: source.runs[run] for run in runs},
    )
    return _sum_by_place(source, choice, bands, places, run_columns=["method", "scenario"])


def _estimated_sums(source: Source, year: int, bands: list[Band] | None, places: list[Place]) -> pa.Table:
    """Returns the people that the warehouse's history has in each place in one year."""
    choice = replace(choose(source, selection.HISTORY, {}), years=[year], runs={UNNAMED_RUN: [year]})
    return _sum_by_place(source, choice, bands, places, run_columns=[])


def compared(old: Source, new: Source, filters: Filters, ages: list[str] | None = None) -> tuple[str, list[str]]:
    """Returns a query for the differences and their parts, and the warnings to show with its rows.

    Run the query on the new warehouse's connection.
    """
    warnings: list[str] = []
    bands = arguments.bands(ages) if ages else None
    old_launch, new_launch = int(old.info["launch_year"]), int(new.info["launch_year"])
    if new_launch < old_launch:
        raise BadValueError(
            f"the old warehouse's launch year, {old_launch}, is later than the new warehouse's, {new_launch}. "
            "Swap the two files, so that the one with the earlier launch year comes first."
        )

    place_pairs = _shared_places(old, new, filters, warnings)
    if not place_pairs:
        problem = "none of the chosen places is the same in both warehouses, so there is nothing to compare."
        raise BadValueError(" ".join([problem, *warnings]))
    old_places = [old_place for old_place, _ in place_pairs]
    new_places = [new_place for _, new_place in place_pairs]

    runs = list(_shared_runs(old, new, filters, by_ages=bool(bands)))
    if not any(run.last_year >= new_launch for run in runs):
        old_methods, new_methods = (wording.in_words(source.info["methods"].split(",")) for source in (old, new))
        raise BadValueError(
            f"none of the chosen methods and scenarios is in both warehouses from {new_launch} on. "
            f"The old warehouse was built with {old_methods}, and the new warehouse with {new_methods}. "
            "Choose a method and a scenario that both have, or rebuild one of the warehouses."
        )
    old_runs = [(run.method, run.old_scenario) for run in runs]
    new_runs = [(run.method, run.new_scenario) for run in runs]
    years = _years_to_compare(runs, new_launch, filters, warnings)

    old_sums = _projected_sums(old, old_runs, {old_launch, new_launch, *years}, bands, old_places)
    new_sums = _projected_sums(new, new_runs, {new_launch, *years}, bands, new_places)
    revised_sums = _estimated_sums(new, old_launch, bands, new_places)
    if len(revised_sums) < len(new_places):
        warnings.append(
            f"The new warehouse has no population estimate for {old_launch} in some or all places. "
            "In those places, any revision to that estimate is counted in the column `surprise`."
        )

    names = [{"method": run.method, "new_scenario": run.new_scenario, "scenario": run.old_scenario} for run in runs]
    labels = [{"level": place.level, "area": place.code, "area_name": place.label} for place in new_places]
    new.connection.register("old_sums_by_old_name", old_sums)
    new.connection.register("new_sums", new_sums)
    new.connection.register("revised_sums", revised_sums)
    new.connection.register("scenario_names", pa.Table.from_pylist(names))
    new.connection.register("place_labels", pa.Table.from_pylist(labels))
    query = DIFFERENCE_IN_PARTS.format(
        old_launch=old_launch,
        new_launch=new_launch,
        years=years,
        keys="method, scenario, level, area, age_group",
        age_group="age_group," if bands else "",
    )
    return new.gathered([query]), warnings
