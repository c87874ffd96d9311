"""How the size of a miss follows a county's traits, for each side of its total and for each race."""

from typing import Any

from countycast.forecast.spread import fit_spreads


def model(dbt: Any, session: Any) -> Any:
    return fit_spreads(dbt.ref("error_samples"))
