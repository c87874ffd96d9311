"""Puts the handout together from its parts."""

import sys
from pathlib import Path

from countycast import warehouse, workspace
from countycast.errors import naming_flags
from countycast.file_endings import warn_if_misnamed
from countycast.printing.rounding import Estimate
from countycast.printing.templating import template
from countycast.profile import charts, names, sentences, tables
from countycast.profile.cautions import cautions
from countycast.profile.figures import Figures, read
from countycast.profile.sources import sources
from countycast.profile.subject import PAST_TRENDS, Subject, choose
from countycast.query.filters import as_spelled
from countycast.query.source import Source, opened

MOST_ROWS_BESIDE_YEARS = 30  # more counties take the room of the table of years
ROWS_OF_A_MEASURE = 6  # with its note, as counties in two columns


def render(figures: Figures, title: str | None = None) -> str:
    subject = figures.subject
    has_more_to_say = len(figures.counties) > 1 or subject.scenario != PAST_TRENDS
    rows = len(figures.counties) + ROWS_OF_A_MEASURE * len(figures.measures) * has_more_to_say
    return template("countycast.profile", "profile.html").render(
        title=title,
        subject=subject,
        info=figures.info,
        is_scenario=subject.scenario != PAST_TRENDS,
        scenario=names.scenario(subject.scenario),
        method=names.within_sentence(subject.stories[subject.scenario]["method_description"]),
        has_likely_range=Estimate.of(figures.end).ends and subject.method != "local_level",
        has_households=figures.end.get("households") is not None,
        opening=sentences.opening(figures),
        assumption=sentences.assumption(figures),
        population=charts.population(figures),
        narrow_population=charts.population(figures, 440),
        components=charts.components(figures),
        pyramid=charts.pyramid(figures),
        ages=tables.ages(figures),
        measures=tables.measures(figures),
        grounds=[(row["label"], row["grounds"]) for row in figures.measures],
        years=tables.years(figures) if rows <= MOST_ROWS_BESIDE_YEARS else None,
        counties=tables.counties(figures),
        county_count=len(figures.counties),
        backtests=tables.backtests(figures),
        cautions=cautions(figures),
        sources=sources(figures),
    )


def _warn_of_lists(source: Source, subject: Subject, method: str | None, scenario: str | None) -> None:
    """Prints a warning if the user listed several methods or scenarios, since a handout shows only one of each."""
    table = f"{subject.place.level}_projections"
    for kind, given, shown in (("method", method, subject.method), ("scenario", scenario, subject.scenario)):
        if given and len(set(as_spelled(source, table, kind, [given]))) > 1:
            print(
                f"warning: a handout shows one {kind}, so this one shows only {shown!r}. "
                f"Run the command once for each {kind}.",
                file=sys.stderr,
            )


def write_profile(
    source: Path,
    out: Path,
    place: str,
    year: int | None = None,
    method: str | None = None,
    scenario: str | None = None,
    title: str | None = None,
    memory_limit: str | None = None,
) -> None:
    warehouse.refuse_as_output(out, source)
    with naming_flags(), workspace.beside(out) as folder, opened(source, folder, memory_limit) as asked:
        figures = read(asked, choose(asked, place, year, method, scenario))
        (folder / "profile").write_text(render(figures, title), "utf-8", errors="replace")
        workspace.replace(folder / "profile", out)
        _warn_of_lists(asked, figures.subject, method, scenario)
    warn_if_misnamed(out, ".html")
    of = f"{figures.subject.place.label} to {figures.subject.year}"
    made_up = ", from made-up data" if figures.info["is_made_up"] == "true" else ""
    print(f"Wrote {out}: {of}{made_up}. Open the file in a browser to read or print it.")
