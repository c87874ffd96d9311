"""Puts counts and lists into words, so that every message has real plurals and lists things in the same way."""

from collections.abc import Sequence


def agreeing(count: float, singular: str, plural: str | None = None) -> str:
    """Returns the form of a word that goes with the count, such as "is" or "are". The plural adds an s by default."""
    if count == 1:
        return singular
    return plural or f"{singular}s"


def counted(count: int, singular: str, plural: str | None = None) -> str:
    """Returns a count with its noun, such as "1 warning" or "3,143 counties"."""
    return f"{count:,} {agreeing(count, singular, plural)}"


def in_words(items: Sequence[str], conjunction: str = "and") -> str:
    """Returns a list as it is written in a sentence, such as "A, B and C"."""
    if len(items) <= 1:
        return "".join(items)
    return f"{', '.join(items[:-1])} {conjunction} {items[-1]}"


def others(count: int, singular: str, plural: str | None = None) -> str:
    """Counts the items that a message does not name, as in "1 other county" or "4 other counties"."""
    return f"{count:,} other {agreeing(count, singular, plural)}"


def first_few(
    items: Sequence[str], most: int, singular: str, plural: str | None = None, conjunction: str = "and"
) -> str:
    """Names up to `most` items and counts the rest, as in "Kent, Sussex and 4 other counties".

    Put the items that matter most first. The nouns say what the items are.
    """
    named, unnamed_count = list(items[:most]), len(items) - most
    if unnamed_count > 0:
        named.append(others(unnamed_count, singular, plural))
    return in_words(named, conjunction)


def same_problem(case_count: int, singular: str, plural: str | None = None) -> str:
    """Returns the last sentence of a message that names one of `case_count` cases, with a space before it.

    For three rows it is " 2 other rows have the same problem." It is empty if the named case is the only one.
    """
    other_count = case_count - 1
    if other_count < 1:
        return ""
    return f" {others(other_count, singular, plural)} {agreeing(other_count, 'has', 'have')} the same problem."
