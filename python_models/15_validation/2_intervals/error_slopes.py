"""Learns which kinds of counties and races have the largest errors, so that they can get wider intervals.

It regresses the size of past errors on traits such as a county's population and its pace of growth:

    expected size = exp(intercept + the sum of each slope times its trait)

One row for each method, launch_year and series, with the `intercept` and the list of `slopes`. The series is `below` or
`above` for the two sides of a county's total, or else a race.
"""

from typing import Any

from countycast.forecast.spread import fit_spreads


def model(dbt: Any, session: Any) -> Any:
    return fit_spreads(dbt.ref("error_samples"))
