"""`countycast checks`: prints every warning and note of a build, grouped by subject."""

from pathlib import Path

from countycast import terminal, workspace
from countycast.errors import naming_flags
from countycast.query.findings import Finding, findings, subjects_in_order
from countycast.query.source import opened

MOST_PLACES_NAMED = 3
LABEL_WIDTH = len("  Warning  ")


def _applies_to(finding: Finding) -> str:
    """A finding's own sentence gives only a few examples, which may all be of other places."""
    named, unnamed = finding.places[:MOST_PLACES_NAMED], finding.places[MOST_PLACES_NAMED:]
    return f"Applies to {'; '.join([*named, f'and {len(unnamed):,} more'] if unnamed else named)}."


def _paragraph(finding: Finding, names_places: bool) -> str:
    label = "  Warning" if finding.is_warning else "  Note"
    sentences = [finding.detail, _applies_to(finding)] if names_places and finding.places else [finding.detail]
    return terminal.paragraph(" ".join([*sentences, f"[{finding.check_name}]"]), label.ljust(LABEL_WIDTH), LABEL_WIDTH)


def checks(
    warehouse: Path,
    place: str | None = None,
    methods: list[str] | None = None,
    scenarios: list[str] | None = None,
    memory_limit: str | None = None,
) -> None:
    with (
        naming_flags(),
        workspace.temporary() as scratch,
        opened(warehouse, scratch, memory_limit) as source,
    ):
        chosen = findings(source, place, methods, scenarios)
        [total] = source.values("select count(*) from marts.data_checks")

    warnings = sum(finding.is_warning for finding in chosen)
    counts = f"{terminal.counted(warnings, 'warning')} and {terminal.counted(len(chosen) - warnings, 'note')}"
    if place or methods or scenarios:
        print(f"{warehouse}: {counts} match, of {terminal.counted(total, 'finding')} in all.")
    else:
        print(f"{warehouse}: {counts}.")
    print("A warning is something to check before you quote the figures. A note says what was assumed.")
    for subject in subjects_in_order():
        if of_subject := [finding for finding in chosen if finding.subject == subject]:
            print(f"\n{subject}")
            for finding in of_subject:
                print(_paragraph(finding, names_places=bool(place)))
