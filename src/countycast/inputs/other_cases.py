"""Counts the cases that a message about an input file does not name."""

from countycast.wording import agreeing, counted


def same_problem(case_count: int, singular: str, plural: str | None = None) -> str:
    """Returns the last sentence of a message that names one of `case_count` cases, with a space before it.

    For three rows it is " 2 other rows have the same problem." It is empty if the named case is the only one.
    """
    other_count = int(case_count) - 1
    if other_count < 1:
        return ""
    others = counted(other_count, f"other {singular}", f"other {agreeing(2, singular, plural)}")
    return f" {others} {agreeing(other_count, 'has', 'have')} the same problem."
