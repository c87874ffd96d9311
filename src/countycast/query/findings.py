"""The warnings and notes of a build, for its summary and for `countycast checks`."""

from dataclasses import dataclass

from countycast.inputs.values.place_names import seed
from countycast.query import filters, places
from countycast.query.source import Source

OTHER_SUBJECT = "Other"  # for a kind of finding that only another release has


@dataclass(frozen=True)
class Finding:
    """A row of marts.data_checks. A warehouse of an earlier release has no priorities, and no marks of own files."""

    check_name: str
    subject: str
    is_warning: bool
    detail: str
    is_in_own_file: bool
    priority: int | None
    methods: list[str]  # that it applies to; empty if it applies to all
    places: list[str]  # that it applies to, among those asked about; empty if it applies to the whole build


def _applies_to_place(source: Source, name: str) -> str:
    """A place's findings are its own, its counties', its states' and those of the whole build."""
    place = places.find(name, source.places)
    if place.level == "nation":
        return "true"
    codes = {
        "county": place.counties,
        "state": sorted({county[:2] for county in place.counties}),
        "area": [place.code] if place.level == "area" else [],
    }
    conditions = [f"level = '{level}' and {filters.among('area', each)}" for level, each in codes.items()]
    return " or ".join(["level = 'nation'", *conditions])


def _applies_to_any(source: Source, column: str, names: list[str]) -> str:
    """For methods or scenarios. A null in marts.cautions stands for all of them."""
    return f"{column} is null or {filters.among(column, filters.as_spelt(source, 'scenarios', column, names))}"


def findings(
    source: Source, place: str | None = None, methods: list[str] | None = None, scenarios: list[str] | None = None
) -> list[Finding]:
    """Warnings come before notes, and the warnings to act on first come first."""
    conditions = [_applies_to_place(source, place)] if place else ["true"]
    for column, names in (("method", methods), ("scenario", scenarios)):
        if names:
            conditions.append(_applies_to_any(source, column, names))
    rows = source.rows(f"""
        select
            check_name,
            severity != 'info' as is_warning,
            detail,
            coalesce(bool_or(is_in_own_file), false) as is_in_own_file,
            min(priority) as priority,
            if(count(method) = count(*), list_sort(list(distinct method)), []) as methods,
            coalesce(list_sort(list(distinct area_name) filter (where area_name is not null)), []) as places
        from marts.cautions
        left join (
            select distinct level, area, area_name from marts.place_members() where level != 'nation'
        ) using (level, area)
        where ({") and (".join(conditions)})
        group by check_name, severity, detail
        order by is_warning desc, min(priority) nulls last, check_name, detail
    """)
    subjects = {row["check_name"]: row["subject"] for row in seed("check_kinds")}
    return [Finding(subject=subjects.get(row["check_name"], OTHER_SUBJECT), **row) for row in rows]


def subjects_in_order() -> list[str]:
    return [*dict.fromkeys(row["subject"] for row in seed("check_kinds")), OTHER_SUBJECT]
