"""Stops the build on two names that could be taken for one another."""

from typing import Any

import pandas as pd

from countycast.inputs.near_names import Name, refuse_near_matches
from countycast.inputs.staging import or_problem


def model(dbt: Any, session: Any) -> Any:
    rows = dbt.ref("given_names").order("precedence, origin, name").select("kind, name, source, origin").fetchall()

    def check() -> pd.DataFrame:
        refuse_near_matches(Name(*row) for row in rows)
        return pd.DataFrame()

    return or_problem(check, "name text")
