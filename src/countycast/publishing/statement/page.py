"""Puts the methods statement together from its parts. templates/methods.html has its words."""

from datetime import date

from countycast import wording
from countycast.printing.templating import template
from countycast.publishing.folder import SIGNATURE
from countycast.publishing.release import UNITED_STATES, Release
from countycast.publishing.statement import assumptions, backtests, cautions, charts, figures, method, scope, sources
from countycast.query.source import Source

MOST_NAMED = 8  # years or counties, in a sentence


def _years_in_words(years: list[int]) -> str:
    if len(years) > 2 and years == list(range(years[0], years[-1] + 1)):
        return f"each year from {years[0]} to {years[-1]}"
    if len(years) > MOST_NAMED:
        return f"{len(years)} years from {years[0]} to {years[-1]}"
    return wording.in_words([str(year) for year in years])


def _places_in_words(release: Release) -> str:
    """Says which places are published, as in "Utah and its 29 counties"."""
    if len(release.counties) == 1:
        return release.counties[0].label
    if not release.larger_places and len(release.counties) <= MOST_NAMED:
        if len({county.state for county in release.counties}) == 1:
            return f"{wording.in_words([county.name for county in release.counties])}, {release.counties[0].state}"
        return wording.in_words([f"{county.name} ({county.state})" for county in release.counties])
    if len(release.larger_places) == 1 and len(release.larger_places[0].counties) == len(release.counties):
        return f"{release.larger_places[0].name} and its {len(release.counties):,} counties"
    if any(place.level == "nation" and place.name == UNITED_STATES for place in release.larger_places):
        return f"the {UNITED_STATES}, its states and its {len(release.counties):,} counties"
    parts = []
    for level, plural in (("state", "states"), ("area", "areas"), ("county", "counties")):
        places = [place for place in release.places if place.level == level]
        if places:
            parts.append(places[0].name if len(places) == 1 else wording.counted(len(places), level, plural))
    has_nation = any(place.level == "nation" for place in release.larger_places)
    return wording.in_words(parts) + ", and for all the counties together" * has_nation


def render(source: Source, release: Release) -> str:
    """Returns the statement as one HTML page, which needs no other file and no network."""
    covered = scope.read(source, release)
    featured = [figures.read(source, covered, place) for place in covered.featured]
    facts = method.read(source, covered, featured)
    built_on = date.fromisoformat(source.info["built_at"][: len("2000-01-01")])
    return template("countycast.publishing.statement", "methods.html").render(
        signature=SIGNATURE,
        release=release,
        scope=covered,
        info=source.info,
        is_made_up=source.info["is_made_up"] == "true",
        built_on=f"{built_on:%B} {built_on.day}, {built_on.year}",
        places=_places_in_words(release),
        years=_years_in_words(release.years),
        county_count_of_build=sum(place.level == "county" for place in source.places),
        styles=[charts.style_of(position) for position in range(len(release.scenarios))],
        featured=featured,
        method=facts,
        sources=sources.uses(source, covered, facts),
        descriptions=assumptions.described(source, covered),
        targets=assumptions.targets(source, covered),
        what_if_people=assumptions.what_if_people(source, covered),
        backtests=backtests.read(source, covered),
        cautions=cautions.read(source, covered),
        number=figures.number,
        counted=wording.counted,
        in_words=wording.in_words,
    )
