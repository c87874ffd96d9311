"""The figures that a profile's opening sentences are made from. They can be read for many places at once."""

from collections import defaultdict
from dataclasses import dataclass, replace

from countycast.profile.subject import PAST_TRENDS, STEADY, Subject
from countycast.query.filters import PLACE_COLUMNS, among
from countycast.query.source import Row, Source
from countycast.warehouse import sql_text

BANDS = ["0-4", "5-17", "18-64", "65-84", "85+"]
STEADY_GAP = 0.05  # of the population; steady migration is shown where it differs by more
FEWEST_IN_A_GAP = 100


@dataclass(frozen=True)
class Outlook:
    subject: Subject
    path: list[Row]  # the place's projection, from the launch year to the profile's
    base_path: list[Row]
    steady_path: list[Row]  # beside past trends, where it differs much
    start_bands: dict[str, Row]
    end_bands: dict[str, Row]
    base_bands: dict[str, Row]
    flows: Row | None  # an average year of the periods that end by the profile's year
    steady_flows: Row | None
    events: list[Row]  # those whom a what-if has brought or taken by then

    @property
    def start(self) -> Row:
        return self.path[0]

    @property
    def end(self) -> Row:
        return self.path[-1]


def flows(subject: Subject, spans: list[tuple[int, int]]) -> str:
    firsts, lasts = map(list, zip(*spans, strict=True))
    return f"from marts.components_between({firsts}, {lasts}) where method = {sql_text(subject.method)}"


def read_outlooks(source: Source, subjects: list[Subject], everywhere: bool = False) -> list[Outlook]:
    """For subjects that differ in their scenario alone: of their place, or of every place of its level."""
    first = subjects[0]
    level, year, table = first.place.level, first.year, f"{first.place.level}_projections"
    places = [each for each in source.places if each.level == level] if everywhere else [first.place]
    steady = [STEADY] * (PAST_TRENDS in [each.scenario for each in subjects] and first.reaches(source, STEADY))
    compared = sorted({name for each in subjects for name in (each.scenario, each.base) if name})
    with_ages = [name for name in compared if (first.method, name) in source.detailed_runs]
    wanted = f"level = '{level}' and {among('scenario', compared + steady)}"
    wanted += f" and {among('area', [first.place.code])}" * (not everywhere)

    def keyed(query: str | None, key: str = PLACE_COLUMNS[level]) -> dict[tuple[str | None, str], list[Row]]:
        found: dict[tuple[str | None, str], list[Row]] = defaultdict(list)
        for row in source.rows(query) if query else []:
            found[row["scenario"], row[key]].append(row)
        return found

    published, last = (first.rows(source, table, compared + steady, *y, everywhere=everywhere) for y in ([], [year]))
    paths = keyed(f"from ({published}) where year < {year} union all by name from ({last}) order by year")
    bands = keyed(
        first.rows(source, table, with_ages, first.launch_year, year, ages=BANDS, everywhere=everywhere)
        if with_ages
        else None
    )
    averages = keyed(f"{flows(first, [(0, year)])} and {wanted}", "area")
    so_far = f"year <= {year} and arriving + leaving >= 0.5"
    events = keyed(f"from marts.what_if_people where {so_far} and {wanted} order by year", "area")

    def outlook(subject: Subject) -> Outlook:
        own, base, other = ((name, subject.place.code) for name in (subject.scenario, subject.base, STEADY))
        people, steadily = ((paths[key] or paths[own])[-1]["population"] for key in (own, other))
        is_far = abs(steadily - people) > max(STEADY_GAP * people, FEWEST_IN_A_GAP)
        start_bands, end_bands, base_bands = (
            {row["age_group"]: row for row in bands[key] if row["year"] == when}
            for key, when in ((own, subject.launch_year), (own, year), (base, year))
        )
        return Outlook(
            subject=subject,
            path=paths[own],
            base_path=paths[base],
            steady_path=paths[other] if is_far and subject.scenario == PAST_TRENDS else [],
            start_bands=start_bands,
            end_bands=end_bands,
            base_bands=base_bands,
            flows=next(iter(averages[own]), None),
            steady_flows=next(iter(averages[other]), None),
            events=events[own],
        )

    return [outlook(replace(subject, place=place)) for subject in subjects for place in places]
