"""Warns when the name of an output file promises another format than the one that was written."""

import sys
from pathlib import Path

# The endings by which a user's computer chooses the program that opens a file.
WELL_KNOWN = (".csv", ".doc", ".docx", ".html", ".parquet", ".pdf", ".png", ".pptx", ".xls", ".xlsx")
CONTENTS = {".csv": "a CSV file", ".html": "a web page", ".parquet": "a Parquet file", ".xlsx": "an Excel workbook"}


def warn_if_misnamed(out: Path, right_ending: str) -> None:
    """Prints a warning if `out` has the ending of another format. `right_ending` is one of CONTENTS."""
    ending = out.suffix.lower()
    if ending == right_ending or ending not in WELL_KNOWN:
        return
    warning = (
        f"warning: {out.name} is {CONTENTS[right_ending]}, so a program that expects a {ending} file may not open it. "
        f"Rename the file to end in {right_ending}."
    )
    if (ending, right_ending) == (".pdf", ".html"):
        warning += " To make a PDF, print the page from your browser."
    print(warning, file=sys.stderr)
