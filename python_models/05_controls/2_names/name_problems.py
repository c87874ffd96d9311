"""Stops the build on two names of scenarios, measures or areas that could be mistaken for one another.

The result is empty if no names clash. Otherwise its one row has a `problem` about the first clash, which asks the user
to change the name that comes later in order of `precedence`.
"""

from typing import Any

import pandas as pd

from countycast.inputs.near_names import Name, refuse_near_matches
from countycast.inputs.staging import or_problem


def model(dbt: Any, session: Any) -> Any:
    rows = dbt.ref("given_names").order("precedence, origin, name").select("kind, name, source, origin").fetchall()

    def check() -> pd.DataFrame:
        refuse_near_matches(Name(*row) for row in rows)
        return pd.DataFrame()

    # or_problem turns the error that check raises into the row. "name text" declares the table's one other column.
    return or_problem(check, "name text")
