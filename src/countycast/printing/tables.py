"""The tables of the printed pages, as rows of text. The macro `grid`, in templates/parts.html, draws them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Table:
    header: list[str]
    rows: list[list[str]]


def filled_table(header: list[str], rows: list[list[str]]) -> Table:
    """Without the columns that no row fills."""
    kept = [place for place in range(len(header)) if any(row[place] for row in rows)]
    return Table([header[place] for place in kept], [[row[place] for place in kept] for row in rows])


def miss(projected: float, actual: float) -> str:
    """Says how far a backtest was from the actual figure, as in "3.7% too low"."""
    if actual < 0.5:
        return ""
    size = abs(100 * (projected / actual - 1))
    return "under 0.1%" if size < 0.05 else f"{size:.1f}% too {'high' if projected > actual else 'low'}"
