"""`countycast checks`: prints every warning and note of a build, grouped by subject."""

from pathlib import Path

from countycast import terminal, wording, workspace
from countycast.errors import naming_flags
from countycast.query.findings import Finding, findings, subjects_in_order
from countycast.query.source import opened

MOST_PLACES_NAMED = 3  # after one finding; any others are counted
LABEL_WIDTH = len("  Warning  ")


def _sentence_on_places(finding: Finding) -> str:
    """Returns a sentence that names the places that the finding applies to."""
    return f"This applies to {wording.first_few(finding.places, MOST_PLACES_NAMED, 'place')}."


def _paragraph(finding: Finding, is_place_chosen: bool) -> str:
    """Returns the finding as a wrapped paragraph, labeled Warning or Note, that ends with the name of its check."""
    label = "  Warning" if finding.is_warning else "  Note"
    sentences = [finding.detail]
    # A finding's own sentence gives only a few examples, which may all be of other places than the chosen one.
    if is_place_chosen and finding.places:
        sentences.append(_sentence_on_places(finding))
    sentences.append(f"[{finding.check_name}]")
    return terminal.paragraph(" ".join(sentences), label.ljust(LABEL_WIDTH), LABEL_WIDTH)


def checks(
    warehouse: Path,
    place: str | None = None,
    methods: list[str] | None = None,
    scenarios: list[str] | None = None,
    memory_limit: str | None = None,
) -> None:
    """Prints the warehouse's findings: all of them, or those that apply to the given place, methods and scenarios."""
    with (
        naming_flags(),
        workspace.temporary() as scratch,
        opened(warehouse, scratch, memory_limit) as source,
    ):
        chosen = findings(source, place, methods, scenarios)
        [total_count] = source.values("select count(*) from marts.data_checks")

    warning_count = sum(finding.is_warning for finding in chosen)
    note_count = len(chosen) - warning_count
    counts = f"{wording.counted(warning_count, 'warning')} and {wording.counted(note_count, 'note')}"
    if place or methods or scenarios:
        print(f"{warehouse} has {counts} that match your filters, out of {total_count:,} in all.")
    else:
        print(f"{warehouse} has {counts}.")
    print("A warning is something to check before you quote the figures. A note says what was assumed.")

    for subject in subjects_in_order():
        on_subject = [finding for finding in chosen if finding.subject == subject]
        if on_subject:
            print(f"\n{subject}")
            for finding in on_subject:
                print(_paragraph(finding, is_place_chosen=bool(place)))
