"""Names a county or a state in a message, from its code."""

from functools import cache

from countycast.inputs.values import labels, place_names


@cache
def _county_names() -> dict[str, str]:
    return {
        row.county_fips: f"{row.county_name}, {row.state_name}" for row in place_names.packaged_names().itertuples()
    }


def place_in_words(code: str) -> str:
    """Such as "Kansas" or "Riley County, Kansas (20161)". A code that has no known name is given alone."""
    if len(code) == 2 or code.endswith("000"):
        return next((row["name"] for row in labels.states() if row["fips"] == code[:2]), f"state {code[:2]}")
    return f"{_county_names()[code]} ({code})" if code in _county_names() else f"county {code}"
