"""The opening sentences, made from the figures."""

from countycast.printing.rounding import Estimate, about, counted, signed
from countycast.profile import names
from countycast.profile.outlook import BANDS, Outlook
from countycast.profile.subject import PAST_TRENDS
from countycast.query.source import Row

MOST_EVENTS = 2  # years of a what-if that are told one by one
STILL = 0.02  # a smaller change is told as none
FEWEST_FOR_AGES = 200  # in a smaller place, a band of ages is a few families
FEWEST_FOR_PERCENT = 100
SIGNS = {"births": 1, "deaths": -1, "net_migration": 1}
TURN = 0.03  # a peak must pass both ends by this much to be told


def _people(text: str) -> str:
    return counted(text, "person", "people")


def is_still(start: float, end: Estimate) -> bool:
    return abs(end.value - start) < max(STILL * start, 0.5)


def _percent(start: float, end: float) -> str:
    return f"{about(100 * (end / start - 1))}%"


def outlook(subject: str, premise: str, start_year: int, start: float, year: int, end: Estimate) -> str:
    had = f"{subject} had {_people(f'{start:,.0f}')} in {start_year}. {premise},"
    if end.value < 0.5:
        return f"{had} almost no one would live there in {year}."
    if is_still(start, end):
        return f"{had} the population stays about the same, at around {end.text} in {year}."
    verb, change = ("grows", "gain") if end.value > start else ("decreases", "loss")
    size = _percent(start, end.value) if start >= FEWEST_FOR_PERCENT else _people(about(end.value - start, 2))
    return f"{had} the population {verb} to about {end.text} by {year}, a {change} of {size}."


def likely_range(start: float, end: Estimate, is_path: bool = False) -> str:
    if not end.ends or end.lower is None or end.upper is None:
        return ""
    if is_path:
        return f"The method's low and high paths end at {end.ends[0]} and {end.ends[1]}."
    both = ", so the population could either grow or shrink" if end.lower < start < end.upper else ""
    return f"The likely range is {end.range}{both}."


def households(start: float, end: Estimate, get_smaller: bool) -> str:
    if is_still(start, end):
        return f"The number of households stays near {end.text}."
    verb = "increases" if end.value > start else "decreases"
    told = f"The number of households {verb} from about {about(start)} to about {end.text}"
    return f"{told}, as households get smaller." if end.value > start and get_smaller else f"{told}."


def events(rows: list[Row]) -> str:
    """Those whom a what-if brings and takes, by year."""
    told = []
    for some in [[row] for row in rows] if len(rows) <= MOST_EVENTS else [rows]:
        counts = {
            verb: round(sum(row[key] for row in some)) for key, verb in (("leaving", "leave"), ("arriving", "arrive"))
        }
        moves = [f"{_people(f'{count:,}')} {verb}{'s' * (count == 1)}" for verb, count in counts.items() if count]
        when = f"in {some[0]['year']}" if len(some) == 1 else f"from {some[0]['year']} to {some[-1]['year']}"
        told += [f"{' and '.join(moves)} {when}"] * bool(moves)
    return f"In the what-if, {'; '.join(told)}." if told else ""


def ages(changes: dict[str, tuple[float, float]]) -> str:
    """`changes` has each band's people at the start and at the end."""
    if sum(start for start, _ in changes.values()) < FEWEST_FOR_AGES:
        return "With so few people, one family can change an age group, so the ages below are only a rough guide."
    ratios = {band: end / start for band, (start, end) in changes.items() if start >= 10}
    most, least = max(ratios, key=ratios.__getitem__), min(ratios, key=ratios.__getitem__)

    def told(band: str) -> str:
        return f"{names.BANDS[band]}, {'up' if ratios[band] > 1 else 'down'} {_percent(*changes[band])}"

    rises, falls = ratios[most] >= 1.05, ratios[least] <= 0.95
    if rises and falls:
        said = f"The fastest increase is among {told(most)}. The fastest decrease is among {told(least)}."
    elif rises or falls:
        said = f"The fastest {'increase' if rises else 'decrease'} is among {told(most if rises else least)}."
    else:
        return "No age group changes much."
    if "5-17" not in ratios or "5-17" in [most] * rises + [least] * falls:
        return said
    school = ratios["5-17"]
    trend = f"{'increases' if school > 1 else 'decreases'} {_percent(*changes['5-17'])}"
    return f"{said} The number of school-age children {'changes little' if abs(school - 1) < STILL else trend}."


def drivers(births: float, deaths: float, migration: float, still: bool, span: str = "") -> str:
    """From yearly averages. `span` names their years, where those are not the profile's."""
    natural = births - deaths
    if max(abs(natural), abs(migration)) < 0.5:
        return f"In an average year{span}, births, deaths and migration nearly cancel out."
    more, fewer = ("births", "deaths") if natural > 0 else ("deaths", "births")
    by_nature = f"{more} outnumber {fewer} by about {about(natural, 2)}"
    by_moving = "move in than out" if migration > 0 else "move out than in"
    by_moving = f"about {about(migration, 2)} more people {by_moving}"
    if about(migration) == "1":
        by_moving = by_moving.replace("people move", "person moves")
    if abs(natural) < 0.5:
        by_nature = "births and deaths are about equal"
    if abs(migration) < 0.5:
        by_moving = "about as many people move in as out"
    facts = f"an average year{span}, {by_nature}, and {by_moving}."
    if still:
        return f"In {facts}"
    change = "growth" if natural + migration > 0 else "decline"
    smaller, larger = sorted([abs(natural), abs(migration)])
    if natural * migration > 0 and smaller > larger / 2:
        return f"{more.capitalize()} and migration both drive the {change}: in {facts}"
    cause = "Migration drives" if abs(migration) > abs(natural) else f"{more.capitalize()} drive"
    return f"{cause} the {change}: in {facts}"


def _turn(figures: Outlook) -> str:
    peak = max(figures.path, key=lambda row: row["population"])
    if peak["population"] <= (1 + TURN) * max(figures.start["population"], figures.end["population"], 100):
        return ""
    return f"Along the way, the population peaks at about {Estimate.of(peak).text} around {peak['year']}."


def _premise(figures: Outlook) -> str:
    subject = figures.subject
    if subject.scenario == PAST_TRENDS:
        return "If past trends continue"
    return f"Under the {'what-if' if subject.is_what_if else 'scenario'} {names.scenario(subject.scenario)}"


def _against_base(figures: Outlook) -> str:
    if not figures.subject.base:
        return ""
    base = names.scenario(figures.subject.base)
    without = "without the what-if" if figures.subject.is_what_if else f"under {base}"
    difference = figures.end["population"] - figures.base_path[-1]["population"]
    if abs(difference) < 0.5:
        return f"That is the same as {without}."
    return f"That is about {about(difference, 2)} {'more' if difference > 0 else 'fewer'} than {without}."


def _steady(figures: Outlook) -> str:
    """Names whichever of births, deaths and migration explains most of the gap between the two."""
    if not figures.steady_path:
        return ""
    end = Estimate.of(figures.steady_path[-1], start=figures.end)
    whose = "each" if figures.subject.place.level == "area" else "the"
    told = f"If {whose} state's net migration stayed at its recent average, there would be about {_people(end.text)}"
    if not (figures.flows and figures.steady_flows):
        return f"{told}."
    own, other = figures.flows, figures.steady_flows
    way = 1 if figures.end["population"] > end.value else -1
    gaps = {name: way * sign * (own[f"{name}_a_year"] - other[f"{name}_a_year"]) for name, sign in SIGNS.items()}
    name = max(gaps, key=gaps.__getitem__)
    here, there = (
        signed(each[f"{name}_a_year"]) if name == "net_migration" else about(each[f"{name}_a_year"], 2)
        for each in (own, other)
    )
    if gaps[name] <= 0 or here == there:
        return f"{told}."
    what = name.replace("_", " ")
    return f"{told}. In that case, {what} here would average about {there} a year{_span(figures)}, instead of {here}."


def _span(figures: Outlook) -> str:
    last = figures.flows["last_year"] if figures.flows else figures.subject.year
    return f" through {last}" * (last != figures.subject.year)


def _households(figures: Outlook) -> str:
    start, end = figures.start, figures.end
    if end.get("households") is None:
        return ""
    sizes = [row["people_per_household"] or 0 for row in (start, end)]
    # Worth saying only where the people do not explain it, nor a what-if that empties a prison.
    get_smaller = sizes[1] < (1 - STILL) * sizes[0] and end["population"] < (1 - STILL) * start["population"]
    get_smaller &= not any(row["has_group_quarters"] for row in figures.events)
    return households(start["households"], Estimate.of(end, "households", start), get_smaller)


def _causes(figures: Outlook) -> str:
    """An average year would hide a what-if's people among the rest, so they are told in its place."""
    subject, mean = figures.subject, figures.flows
    is_changed = (
        subject.is_what_if
        and figures.base_path
        and abs(figures.end["population"] - figures.base_path[-1]["population"]) >= 0.5
    )
    if not mean or figures.events or is_changed:
        return ""
    start, end = figures.start["population"], Estimate.of(figures.end)
    births, deaths, migration = (mean[f"{name}_a_year"] for name in SIGNS)
    turns_later = (births - deaths + migration) * (end.value - start) <= 0
    return drivers(births, deaths, migration, is_still(start, end) or turns_later, _span(figures))


def _median_age(figures: Outlook) -> str:
    start, end = figures.start["median_age"], figures.end["median_age"]
    if start is None or end is None:
        return ""
    if round(start) == round(end):
        return f"The median age stays near {end:.0f}."
    return f"The median age {'increases' if end > start else 'decreases'} from {start:.0f} to {end:.0f}."


def opening(figures: Outlook) -> list[str]:
    """Paragraphs, the first of which answers how many."""
    subject, count = figures.subject, len(figures.subject.place.counties)
    start, end = figures.start["population"], Estimate.of(figures.end, start=figures.start)
    name = subject.place.name
    name = f"The {count} counties of {name}" if subject.place.level == "area" and count > 1 else name
    first = [
        outlook(name, _premise(figures), subject.launch_year, start, subject.year, end),
        _against_base(figures),
        events(figures.events),
        likely_range(start, end, subject.method == "local_level"),
        _turn(figures),
        _steady(figures),
    ]
    second = [_households(figures)]
    if figures.end_bands:
        before, after = figures.start_bands, figures.end_bands
        second.append(ages({band: (before[band]["population"], after[band]["population"]) for band in BANDS}))
    else:
        second.append(_median_age(figures))
    second.append(_causes(figures))
    return [text for paragraph in (first, second) if (text := " ".join(filter(None, paragraph)))]


def assumption(figures: Outlook) -> str:
    """What a scenario other than past trends supposes."""
    subject = figures.subject
    if subject.scenario == PAST_TRENDS:
        return ""
    story = subject.stories[subject.scenario]
    told = f"{names.scenario(subject.scenario)} is {names.within_sentence(story['description'])}"
    # The description of a scenario of assumptions already has the targets that it takes from its base.
    if story["kind"] == "assumptions" or not (base := story["base_scenario"]):
        return told
    gloss = "." if base == PAST_TRENDS else f", {names.within_sentence(subject.stories[base]['description'])}"
    return f"{told} Everything else follows {names.scenario(base)}{gloss}"
