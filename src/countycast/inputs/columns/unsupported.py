"""The verdict on an unknown column, in a table where leaving one out would change what the rows mean."""

import re
from collections.abc import Callable, Iterable, Mapping
from difflib import get_close_matches

from countycast.inputs.columns import meanings
from countycast.inputs.columns.layout import Verdict
from countycast.wording import in_words

REMARK = re.compile("(?i)note|comment|remark|reason|description|source")
NEARLY_THE_SAME = 0.85  # life_expectency is a slip, and net_migration_rate is not
# Ways to divide people, by the words of a header. Each table supports only some.
DIVISIONS = {
    "sex": r"sex|gender|(fe)?males?|(wo)?men",
    "age": r"ages?|agegrp",
    "race": r"race|ethnic\w*|hispanic",
    "tenure": r"tenure",
    "education": r"educ\w*",
    "income": r"income",
    "nativity": r"nativity|citizenship|place of birth",
}


def unknown_column(header: str, values: list[str], columns: Iterable[str], reasons: Mapping[str, str]) -> Verdict:
    """Says that the column is not supported, where that can be told. Only otherwise may it need another name.

    `columns` are those that the table may have. `reasons` has, by a pattern for its words, why a column is not one.
    """
    words, columns = meanings.words(header), list(columns)
    for division, pattern in DIVISIONS.items():
        if division not in columns and (re.search(rf"\b({pattern})\b", words) or meanings.kind_of(values) == division):
            reason = (
                f"is not supported, because this kind of table cannot be divided by {division}. "
                "Give figures for all people together."
            )
            return Verdict(reason, "error", offers_ignore=True)
    for pattern, reason in reasons.items():
        if re.search(pattern, words):
            return Verdict(f"is not supported: {reason}.", "error", offers_ignore=True)
    names = ["county_fips" if name == "county" else name for name in columns]
    if meant := get_close_matches(words.replace(" ", "_"), names, 1, NEARLY_THE_SAME):
        return Verdict(f"is not understood. If you meant {meant[0]}, correct the spelling of the header.", "error")
    reason = (
        f"is not understood. This kind of table can have only the columns {in_words(names)}. "
        "If the column is one of those, rename it, either in the table or under `columns` in a description file."
    )
    return Verdict(reason, "error", offers_ignore=True)


def only_remarks(columns: Iterable[str], reasons: Mapping[str, str]) -> Callable[[str, list[str]], Verdict]:
    """The rule of a table that may have no other columns than remarks."""

    def judge(header: str, values: list[str]) -> Verdict:
        if REMARK.search(header):
            return Verdict("is a label or a remark")
        return unknown_column(header, values, columns, reasons)

    return judge
