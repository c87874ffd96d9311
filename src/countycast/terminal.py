"""Lays out text for a terminal."""

import textwrap

WIDTH = 120


def paragraph(text: str, label: str = "", indent: int = 2) -> str:
    """Wraps the text after its label. File names and flags are never split."""
    return textwrap.fill(
        text,
        WIDTH,
        initial_indent=label,
        subsequent_indent=" " * indent,
        break_on_hyphens=False,
        break_long_words=False,
    )


def table(rows: list[list[str]]) -> list[str]:
    """A line for each row, with the first column aligned left and the others right."""
    first_width, *other_widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    return [
        "  ".join(["", first.ljust(first_width), *map(str.rjust, others, other_widths)]).rstrip()
        for first, *others in rows
    ]
