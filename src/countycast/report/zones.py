"""The 27 scenarios of each commuting zone, and of them all."""

from typing import Any

from countycast.report.arrays import Arrays
from countycast.report.packing import OFFSET, pack

MEASURES = ("start_population", "births", "deaths", "net_migration", "residual", "end_population")


def gather_zones(arrays: Arrays) -> dict[str, Any] | None:
    components = f"""(
        select fertility, mortality, migration, year as step_year, coalesce(commuting_zone, 'all') as zone,
            {", ".join(f"sum({name}) as {name}" for name in MEASURES)}
        from marts.zone_components group by fertility, mortality, migration, year, rollup(commuting_zone)
    )"""
    if not (codes := arrays.add_axis("zone", f"zone from {components}")):
        return None
    scenarios = arrays.add_axis("variant", "fertility, mortality, migration from marts.zone_components")
    steps = arrays.add_axis("step", "year as step_year from marts.zone_components")
    measures = arrays.fill_each(f"from {components}", "zone variant step", {name: name for name in MEASURES})
    names = dict(arrays.source.tuples("select commuting_zone, zone_name from marts.zones"))
    return {
        "zones": [(code, names.get(code)) for (code,) in codes],
        "scenarios": scenarios,
        "years": [year for (year,) in steps],
        # Each step starts where the one before ends.
        "measures": {"launch": pack(measures.pop("start_population")[..., :1] + OFFSET)}
        | {name: pack(array + OFFSET, is_smooth=True) for name, array in measures.items()},
    }
