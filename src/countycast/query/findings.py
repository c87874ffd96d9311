"""Reads a build's findings, which are its warnings and notes, for its summary and for `countycast checks`."""

from dataclasses import dataclass

from countycast.inputs.values.place_names import seed
from countycast.query import filters, places
from countycast.query.source import Source

OTHER_SUBJECT = "Other"  # for a kind of finding that only another release has


@dataclass(frozen=True)
class Finding:
    """One warning or note, which is a row of marts.data_checks.

    In a warehouse of an earlier release, `priority` is always None and `is_in_own_file` is always false.
    """

    check_name: str
    subject: str  # the heading that `countycast checks` lists it under
    is_warning: bool
    detail: str  # the sentence to show
    is_in_own_file: bool  # whether it is about a table that the user wrote, and not a publisher's file
    priority: int | None  # the lowest is acted on first; None if there is nothing to act on
    methods: list[str]  # the methods that it applies to; empty if it applies to all
    places: list[str]  # the places that it applies to, among those asked about; empty if it applies to the whole build


def _applies_to_place(source: Source, name: str) -> str:
    """Returns the SQL condition for findings on the named place, its counties, its states or the whole build."""
    place = places.find(name, source.places)
    if place.level == "nation":
        return "true"
    codes_by_level = {
        "county": place.counties,
        "state": sorted({places.state_code(county) for county in place.counties}),
        "area": [place.code] if place.level == "area" else [],
    }
    conditions = [f"level = '{level}' and {filters.among('area', codes)}" for level, codes in codes_by_level.items()]
    return " or ".join(["level = 'nation'", *conditions])


def _applies_to_any(source: Source, column: str, names: list[str]) -> str:
    """Returns the SQL condition for findings on any of the named methods or scenarios, as `column` says."""
    spelled = filters.as_spelled(source, "scenarios", column, names)
    return f"{column} is null or {filters.among(column, spelled)}"  # a null stands for every method or scenario


def findings(
    source: Source, place: str | None = None, methods: list[str] | None = None, scenarios: list[str] | None = None
) -> list[Finding]:
    """Returns the findings that apply to the place, methods and scenarios: warnings by priority, and then notes."""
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
    """Returns the headings that findings are grouped under, in the order of seeds/check_kinds.csv."""
    return [*dict.fromkeys(row["subject"] for row in seed("check_kinds")), OTHER_SUBJECT]
