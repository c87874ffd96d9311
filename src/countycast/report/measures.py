"""Each measure, for every place."""

from typing import Any

import numpy as np

from countycast.query import selection
from countycast.query.filters import Choice
from countycast.report.arrays import Arrays
from countycast.report.packing import pack

STEPS = 10_000  # a measure may be of any size, so it is stored on a log scale, to 0.01%
FIGURES = {
    "values": f"{STEPS} * ln(1 + 1000 * value)",
    "below": "1000 * (1 - lower_80 / nullif(value, 0))",
    "above": "1000 * (upper_80 / nullif(value, 0) - 1)",
}


def gather_measures(arrays: Arrays) -> dict[str, Any] | None:
    source = arrays.source
    if not source.measures:
        return None
    arrays.add_axis("measure", "measure from rates.measure_counties")
    places = arrays.add_axis("place", "level, area from marts.place_members()")
    choice = Choice(
        "measures", source.mart_columns("measures"), {}, [year for (year,) in arrays.axes["year"]], source.detailed_runs
    )
    figures = arrays.fill_each(selection.rows(source, choice), "place measure run year", FIGURES)
    grounds = selection.measure_grounds(
        members="inner join marts.place_members() using (county_fips)", keys="level, area,"
    )
    told = source.tuples(f"""
        select place_at, measure_at, label, grounds from ({grounds}) natural join place_axis natural join measure_axis
    """)
    texts = sorted({text for *_, text in told})
    notes = np.zeros((len(places), len(source.measures)))
    for place, measure, _, text in told:
        notes[place, measure] = texts.index(text)
    return {
        "places": [{"nation": "all", "area": f"area:{area}"}.get(level, area) for level, area in places],
        "labels": [label for _, label in sorted({row[1:3] for row in told})],
        "texts": texts,
        "steps": STEPS,
        "arrays": {name: pack(array, name == "values") for name, array in (figures | {"notes": notes}).items()},
    }
