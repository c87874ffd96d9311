"""Births, deaths, migration and their rates, projected and observed; the counts of households; and the backtests."""

import numpy as np

from countycast.query.selection import BACKTESTS
from countycast.report.arrays import Array, Arrays
from countycast.report.packing import OFFSET

STEPS = 100  # a county's projected flows a year are stored to half a person and 0.5%
FLOWS = {"births": "births_a_year", "deaths": "deaths_a_year", "migration": "net_migration_a_year"}
RATES = {"fertility": "100 * total_fertility_rate", "life": "10 * life_expectancy"}
TESTS = {"tested": "projected", "actual": "actual", "inside": "actual between lower_80 and upper_80"}
GROUP_CODE = "case level when 'nation' then 'all' when 'area' then 'area:' || area else area end"
# Only where every county was counted.
HOUSEHOLDS = """(
    select level, area, year, sum(households) as households
    from (select *, count(*) over (partition by level, area) as size from marts.place_members())
    inner join marts.household_counts using (county_fips) group by all having count(*) = any_value(size)
)"""


def gather_drivers(arrays: Arrays) -> tuple[dict[str, Array], dict[str, Array]]:
    """Arrays by county, and by group of counties."""
    arrays.add_axis("count_year", "year from marts.household_counts")
    arrays.add_axis("vital_year", "year from marts.observed_components")
    both = []
    for axis, key, levels in (("county", "area as county_fips", "="), ("group", f"{GROUP_CODE} as code", "!=")):
        found: dict[str, Array] = {}
        for table, axes, values in (
            ("marts.components", "run year", FLOWS | RATES),
            ("marts.observed_components", "vital_year", {f"past{k.title()}": v for k, v in (FLOWS | RATES).items()}),
            (HOUSEHOLDS, "count_year", {"pastHouseholds": "households"}),
            (BACKTESTS, "test", TESTS),
        ):
            rows = f"select {key}, * from {table} where level {levels} 'county'"
            found |= arrays.fill_each(rows, f"{axis} {axes}", values)
        if axis == "county":
            found |= {name: STEPS * np.arcsinh(found[name] / STEPS) for name in FLOWS}
        both.append(found | {key: found[key] + OFFSET for name in FLOWS for key in (name, f"past{name.title()}")})
    return both[0], both[1]
