"""Controlled rounding: turns fractions of people into whole people who still add up.

Rounding each figure to its nearest whole number spoils sums: three counties of 10.4 people would show 30 in a state of
31. Here each figure goes to the whole number just below it or just above it, whichever lets the sums hold. A figure
that is already whole, such as a zero, an observed count or an adopted total, does not move.
"""

from collections import deque

import numpy as np
from numpy.typing import NDArray

Figures = NDArray[np.float64]

# Later decimals are floating-point error, which differs from run to run. It must not decide a tie between two figures,
# nor make a whole figure look fractional.
MEANINGFUL_DECIMALS = 4


def _without_noise(figures: Figures) -> Figures:
    return np.round(figures, MEANINGFUL_DECIMALS)


def nearest(figures: Figures) -> Figures:
    """Rounds each figure by itself, with halves going up as they do in a spreadsheet."""
    return np.floor(_without_noise(figures) + 0.5)


def _round_each_row(table: Figures, row_totals: Figures) -> Figures:
    """Rounds every figure down, and then rounds up each row's largest fractions until the row has its total."""
    rounded = np.floor(table)
    fractions = _without_noise(table - rounded)
    rank_in_row = np.argsort(-fractions, axis=1, kind="stable").argsort(axis=1)
    lacking = row_totals - rounded.sum(axis=1)
    rounded += (rank_in_row < lacking[:, np.newaxis]) & (fractions > 0)
    rounded[:, -1] += row_totals - rounded.sum(axis=1)  # zero, unless a total is out of its row's reach
    return rounded


def round_to_total(figures: Figures, total: float) -> Figures:
    """Rounds a list of figures so that they add up to `total`, which is their own sum rounded up or down.

    This is the method of largest remainders. Between equal fractions, the earlier figure goes up.
    """
    [rounded] = _round_each_row(_without_noise(figures)[np.newaxis], np.array([total]))
    return np.asarray(rounded)


def _moves_out_of(column: int, errors: Figures, has_room: NDArray[np.bool_]) -> list[tuple[int, int, int]]:
    """Finds the fewest moves that take one person from this column to any column that has room. There may be none.

    A move is a row, a column in which that row was rounded up, and a column in which it was rounded down. Exchanging
    the two leaves the row's total as it was. `errors` are the rounded figures less the exact ones.
    """
    moves_to: dict[int, list[tuple[int, int, int]]] = {column: []}
    to_visit = deque([column])
    while to_visit:
        giver = to_visit.popleft()
        giver_errors = errors[:, [giver]]
        # The best move is between two figures that were both close to being rounded the other way.
        harm = np.where((giver_errors > 0) & (errors < 0), _without_noise(errors - giver_errors), np.inf)
        least_harm = harm.min(axis=0)
        for taker in np.argsort(least_harm, kind="stable").tolist():
            if taker not in moves_to and least_harm[taker] < np.inf:
                moves_to[taker] = [*moves_to[giver], (int(harm[:, taker].argmin()), giver, taker)]
                if has_room[taker]:
                    return moves_to[taker]
                to_visit.append(taker)
    return []


def _with_columns_capped(rounded: Figures, table: Figures, caps: Figures) -> Figures:
    """Returns the rounded table after moving people, within their rows, out of each column that is over its cap."""
    rounded = rounded.copy()
    for column in np.flatnonzero(rounded.sum(axis=0) > caps).tolist():
        while (sums := rounded.sum(axis=0))[column] > caps[column]:
            moves = _moves_out_of(column, rounded - table, has_room=sums < caps)
            if not moves:
                break
            for row, giver, taker in moves:
                rounded[row, giver] -= 1
                rounded[row, taker] += 1
    return rounded


def round_table(table: Figures, row_totals: Figures) -> Figures:
    """Rounds a table, such as a state's counties by age, so that each row adds up to its whole number in `row_totals`.

    Each column then adds up to within one person of its exact sum, if any choice of rounding up and down allows that.
    If a row cannot reach its total by rounding up and down, its last column takes the rest.
    """
    column_sums = _without_noise(table.sum(axis=0))
    table = _without_noise(table)
    rounded = _round_each_row(table, row_totals)
    rounded = _with_columns_capped(rounded, table, np.ceil(column_sums))
    # Raising a column to its floor is the same as capping its negative.
    return 0 - _with_columns_capped(-rounded, -table, -np.floor(column_sums))
