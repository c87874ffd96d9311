"""Splits the difference between two warehouses' projections into three parts that add up."""

from collections.abc import Iterator
from dataclasses import replace

import pyarrow as pa

from countycast.errors import BadValueError
from countycast.query import arguments, selection
from countycast.query.filters import PLACE_COLUMNS, Choice, Filters, choose
from countycast.query.places import Place
from countycast.query.source import Source

TABLE = "county_projections"
USUAL_YEAR = 2050
MOST_NAMED = 12
# With O the old projection, N the new, H the new history, and the launches in years a and b:
PARTS = """
    select
        method, scenario, level, area, area_name, year, {age_group} old_end.people as old, new_end.people as new,
        new - old as difference,
        coalesce(revised.people - old_launch.people, 0) as revision,  -- H(a) - O(a)
        new_launch.people - old_between.people - revision as surprise,  -- (N(b) - H(a)) - (O(b) - O(a))
        (new - new_launch.people) - (old - old_between.people) as outlook
    from (from new_sums where year in (select unnest({years}))) as new_end
    inner join old_sums as old_end using (method, scenario, level, area, age_group, year)
    inner join (select * exclude (year) from old_sums where year = {a}) as old_launch using ({keys})
    inner join (select * exclude (year) from old_sums where year = {b}) as old_between using ({keys})
    inner join (select * exclude (year) from new_sums where year = {b}) as new_launch using ({keys})
    left join (select * exclude (year) from revised_sums) as revised using (level, area, age_group)
    inner join compared using (level, area)
    order by
        method, scenario, list_position(['nation', 'state', 'area', 'county'], level), area, year, new_end.first_age
"""


def _listed(places: list[Place]) -> str:
    named = [f"{place.label} ({place.code})" if place.level == "county" else place.label for place in places]
    return "; ".join(named[:MOST_NAMED]) + f"; and {len(named) - MOST_NAMED:,} more" * (len(named) > MOST_NAMED)


def _same_ground(one: Place, other: Place) -> bool:
    """A state keeps its borders when its counties change theirs."""
    if one.level == "nation":
        return {code[:2] for code in one.counties} == {code[:2] for code in other.counties}
    return one.level != "area" or one.counties == other.counties


def _places(old: Source, new: Source, filters: Filters, remarks: list[str]) -> list[tuple[Place, Place]]:
    """Those that both have. A filter keeps the places that lie wholly within what it names."""
    within = choose(new, "counties", {key: filters[key] for key in PLACE_COLUMNS if key in filters}).values
    # By state, so that a county which only the old one has is not passed over.
    digits = 5 if filters.keys() & {"county", "area"} else 2
    starts = {code[:digits] for code in within.get("county_fips", [])}

    def is_wanted(place: Place) -> bool:
        is_within = all(code[:digits] in starts for code in place.counties)
        return not within or (is_within and place.level in (["county"] if "county" in filters else PLACE_COLUMNS))

    earlier, later = ({(each.level, each.code): each for each in side.places if is_wanted(each)} for side in (old, new))
    for name, own, other in (("old", earlier, later), ("new", later, earlier)):
        if alone := [place for key, place in own.items() if key not in other]:
            remarks.append(f"Only the {name} warehouse has {_listed(alone)}. They have no rows.")
    both = [(place, later[key]) for key, place in earlier.items() if key in later]
    if redrawn := [after for before, after in both if not _same_ground(before, after)]:
        remarks.append(f"The two have different counties in {_listed(redrawn)}, so those sums are left out.")
    return [pair for pair in both if _same_ground(*pair)]


def _runs(old: Source, new: Source, filters: Filters, by_ages: bool) -> Iterator[tuple[str, str, str]]:
    """Each method and scenario that both have, with the scenario's old name."""
    asked = {key: filters[key] for key in ("method", "scenario") if key in filters}
    earlier = old.detailed_runs if by_ages else old.runs
    for method, scenario in choose(new, TABLE, asked, by_ages).runs:
        if name := arguments.spellings([each for own, each in earlier if own == method])(scenario):
            yield method, scenario, name


def _sums(
    source: Source, choice: Choice, bands: list[arguments.Band] | None, places: list[Place], keys: str
) -> pa.Table:
    members = [
        {"level": each.level, "area": each.code, "county_fips": code} for each in places for code in each.counties
    ]
    source.connection.register("members", pa.Table.from_pylist(members))
    ages = "age_group, age_start as first_age" if bands else "'All' as age_group, 0 as first_age"
    with source.explaining_failures():
        return source.connection.sql(f"""
            select {keys} level, area, year, {ages}, sum(population) as people
            from ({selection.rows(source, choice, bands)}) inner join members using (county_fips) group by all
        """).to_arrow_table()


def compared(old: Source, new: Source, filters: Filters, ages: list[str] | None = None) -> tuple[str, list[str]]:
    """A query on the new warehouse's connection, and the warnings that go with its rows."""
    remarks: list[str] = []
    bands = arguments.bands(ages) if ages else None
    first, second = (int(source.info["launch_year"]) for source in (old, new))
    if second < first:
        raise BadValueError(f"The old warehouse starts from {first}, and the new from {second}. Swap them.")
    if not (places := _places(old, new, filters, remarks)):
        raise BadValueError(" ".join(["The two have no such place in common.", *remarks]))
    runs = list(_runs(old, new, filters, bool(bands)))
    ends = {run: min(old.runs[run[0], run[2]][-1], new.runs[run[:2]][-1]) for run in runs}
    if max(ends.values(), default=0) < second:
        built = " against ".join(source.info["methods"] for source in (old, new))
        raise BadValueError(f"The two have no such method and scenario in common from {second} on ({built}).")
    last = max(ends.values())
    years = arguments.years(filters.get("year", [str(max(min(USUAL_YEAR, last), second))]), [second, last], TABLE)
    if short := sorted({scenario for (_, scenario, _), end in ends.items() if end < years[-1]}):
        remarks.append(
            f"These end before {years[-1]} in one warehouse or both, and lack that year: {'; '.join(short)}."
        )

    sums = {}
    for at, (name, source, launches) in enumerate((("old", old, [first, second]), ("new", new, [second]))):
        chosen = {(run[0], run[2 - at]): source.runs[run[0], run[2 - at]] for run in runs}
        values = {key: sorted({run[place] for run in chosen}) for place, key in enumerate(("method", "scenario"))}
        choice = replace(choose(source, TABLE, {}), values=values, years=sorted({*launches, *years}), runs=chosen)
        sums[name] = _sums(source, choice, bands, [pair[at] for pair in places], "method, scenario,")
    history = replace(choose(new, selection.HISTORY, {}), years=[first], runs={("", ""): [first]})
    revised = _sums(new, history, bands, [after for _, after in places], "")
    if len(revised) < len(places):
        remarks.append(
            f"The new history lacks {first} in some places or all. There, `surprise` holds any revision too."
        )

    names = pa.Table.from_pylist([dict(zip(("method", "new_name", "scenario"), run, strict=True)) for run in runs])
    labels = [{"level": after.level, "area": after.code, "area_name": after.label} for _, after in places]
    tables = {"as_named": sums["old"], "new_sums": sums["new"], "revised_sums": revised, "names": names}
    for name, rows in (tables | {"compared": pa.Table.from_pylist(labels)}).items():
        new.connection.register(name, rows)
    parts = PARTS.format(
        a=first, b=second, years=years, keys="method, scenario, level, area, age_group",
        age_group="age_group," * bool(bands),
    )  # fmt: skip
    renamed = "select as_named.* replace (new_name as scenario) from as_named inner join names using (method, scenario)"
    return new.gathered([f"with old_sums as ({renamed}) {parts}"]), remarks
