"""The demo's own questions: a plan's totals, a factory, a coast that is given up, and their areas."""

from collections.abc import Iterator

import pandas as pd

from countycast.demo.geography import COUNTIES
from countycast.demo.simulation import Array

PLANNED = {92005: 1.14, 92007: 1.04, 92013: 1.12}  # the growth that the plan expects in each decade
FACTORY, COAST, INLAND = 91005, (93007, 93015), 93003
SMALLEST_NAMED_FLOW = 20


def _flows(people: dict[int, float]) -> pd.DataFrame:
    """In the IRS's layout. More move to large counties, and within their state."""
    rows = []
    for origin in people:
        movers = {
            other: round(
                people[origin]
                * people[other]
                / sum(people.values())
                * (0.08 if other // 1000 == origin // 1000 else 0.01)
            )
            for other in people
            if other != origin
        }
        named = {other: count for other, count in movers.items() if count >= SMALLEST_NAMED_FLOW}
        total = sum(movers.values())
        lines = {96000: total, origin: round(people[origin]) - total, **named, 59000: total - sum(named.values())}
        rows += [(*divmod(origin, 1000), *divmod(other, 1000), count // 2, count) for other, count in lines.items()]
    return pd.DataFrame(rows, columns=["y1_statefips", "y1_countyfips", "y2_statefips", "y2_countyfips", "n1", "n2"])


def tables(totals: Array) -> Iterator[tuple[str, pd.DataFrame]]:
    """`totals` are the counties' people in the history's last year."""
    people = dict(zip((county.code for county in COUNTIES), totals.tolist(), strict=True))
    plan = [
        ("Regional plan", code, 2020 + 10 * decades, int(round(people[code] * growth**decades, -2)))
        for code, growth in PLANNED.items()
        for decades in (1, 2, 3)
    ]
    yield "controls/regional_plan.csv", pd.DataFrame(plan, columns=["scenario", "county_fips", "year", "population"])
    rows = [
        ("Factory", "SSP2", FACTORY, 2030, 4000, "", ""),
        ("Retreat", "SSP2", COAST[0], 2035, -int(round(people[COAST[0]] / 2, -2)), "", "flows"),
        ("Retreat", "SSP2", COAST[1], 2035, -2000, "65+", INLAND),
    ]
    columns = ["scenario", "base_scenario", "county_fips", "year", "people", "age", "to"]
    yield "adjustments/what_if.csv", pd.DataFrame(rows, columns=columns)
    assumed = [("Fewer births", "", 2035, 1.4, "", ""), ("Fewer births", 92, 2040, "", 84, 12000)]
    columns = ["scenario", "state", "year", "total_fertility_rate", "life_expectancy", "net_migration"]
    yield "assumptions/fewer_births.csv", pd.DataFrame(assumed, columns=columns)
    areas = [("Made-up Metro", code) for code in (*PLANNED, 92015)] + [
        ("Made-up Coast", code) for code in (92023, *COAST)
    ]
    yield "geography/areas.csv", pd.DataFrame(areas, columns=["area_name", "county_fips"])
    yield "components/made_up_countyoutflow.csv", _flows(people)
