"""The figures of every county, area and state, and of the whole history."""

from typing import Any

import numpy as np

from countycast.report.arrays import Array, Arrays
from countycast.report.drivers import GROUP_CODE, gather_drivers
from countycast.report.packing import pack

STEPS_PER_LOG_UNIT = 100  # pyramids are stored to the nearest 1% of each bar
CELL = "if(sex = 'Male', 0, 18) + age_start // 5"
# Whole numbers, with the bounds as distances, which pack smaller.
MEASURES = {
    "totals": "round_even(population, 0)",
    "below": "round_even(population, 0) - round_even(lower_80, 0)",
    "above": "round_even(upper_80, 0) - round_even(population, 0)",
    "medianAge": "10 * median_age",
    "young": "1000 * share_under_20",
    "old": "1000 * share_65_plus",
    "households": "households",
    "householdsBelow": "1000 * (1 - households_lower_80 / nullif(households, 0))",
    "householdsAbove": "1000 * (households_upper_80 / nullif(households, 0) - 1)",
}
SMOOTH = ("totals", "below", "above", "households", "deaths")


def _pyramids(arrays: Arrays) -> tuple[Array, Array, Array]:
    """Uncontrolled pyramids by county; what each run multiplies a state's bars by; and a run's own counties' bars."""
    arrays.connection.execute(f"""
        create temp table bars as
        select method, scenario, year, county_fips[:2] as state_fips, {CELL} as cell_at,
            if(scenario = 'uncontrolled' or own.county_fips is not null, county_fips, null) as own_fips,
            sum(population) as population
        from {arrays.mart("projections")} left join (
            from rates.unraked_counties
            union select method, scenario, county_fips from marts.scenario_counties, method_axis
        ) as own using (method, scenario, county_fips)
        group by all
    """)
    by_county = "select * rename (own_fips as county_fips) from bars where own_fips is not null"
    uncontrolled = arrays.fill(f"{by_county} and scenario = 'uncontrolled'", "county method cell year")
    arrays.add_axis("own", f"method, scenario, county_fips from ({by_county} and scenario != 'uncontrolled')")
    of_own = arrays.fill(by_county, "own cell year")

    # What the other counties have, against what they would have had uncontrolled.
    factors = arrays.fill("from bars where own_fips is null", "state run cell year")
    states = np.array([code[:2] for (code,) in arrays.axes["county"]])
    own_keys = set(arrays.axes["own"])
    for run_at, (method, scenario) in enumerate(arrays.axes["run"]):
        is_other = np.array([(method, scenario, code) not in own_keys for (code,) in arrays.axes["county"]])
        for state_at, (state,) in enumerate(arrays.axes["state"]):
            before = uncontrolled[is_other & (states == state), arrays.axes["method"].index((method,))].sum(axis=0)
            bars = factors[state_at, run_at]
            factors[state_at, run_at] = 1 if scenario == "uncontrolled" else bars / np.maximum(before, 1e-300)
    return np.log1p(uncontrolled) * STEPS_PER_LOG_UNIT, factors * 1000, np.log1p(of_own) * STEPS_PER_LOG_UNIT


def _groups(arrays: Arrays) -> tuple[list[Any], dict[str, Array]]:
    """Each group's code, name and the positions of its counties; and the groups' figures."""
    members = f"(select {GROUP_CODE} as code, * from marts.place_members() where level != 'county')"
    codes = {"national": "'all'", "state": "state_fips", "area": "'area:' || area_name"}
    summaries = [
        f"select {code} as code, * from {arrays.mart(f'{level}_projections')}" for level, code in codes.items()
    ]
    arrays.add_axis("group", f"code from {members}")
    measures = arrays.fill_each(" union all by name ".join(summaries), "group run year", MEASURES)
    history = f"select code, year, sum(population) as population from past natural join {members} group by all"
    query = f"select code, area_name, list(county_at) from {members} natural join county_axis group by all order by 1"
    return arrays.source.tuples(query), measures | {"history": arrays.fill(history, "group past_year")}


def gather_places(arrays: Arrays) -> dict[str, Any]:
    """Counties are packed by state, so that the page unpacks only what it shows, and it adds them up for a group's
    pyramid and races. Those of the whole history would need every state, so they come ready."""
    arrays.connection.execute("""
        create temp table past as
        select county_fips, year, sum(population) as population from marts.population_history group by all
    """)
    pyramids, factors, own_pyramids = _pyramids(arrays)
    by_county = arrays.fill_each(f"from {arrays.mart('county_projections')}", "county run year", MEASURES)
    totals = by_county.pop("totals")
    groups, by_group = _groups(arrays)
    county_drivers, group_drivers = gather_drivers(arrays)
    races = arrays.fill(f"from {arrays.mart('county_race_projections')}", "county run race year")
    by_county |= county_drivers | {
        "races": 1000 * races / np.maximum(races.sum(axis=2, keepdims=True), 1e-300),
        "pyramids": pyramids,
        "history": arrays.fill("from past", "county past_year"),
    }
    states = np.array([code[:2] for (code,) in arrays.axes["county"]])
    own_states = np.array([code[:2] for _, _, code in arrays.axes["own"]], str)
    runs = {run: at for at, run in enumerate(arrays.axes["run"])}
    whole = "select method, scenario, year, cell_at, sum(population) as population from bars group by all"
    adjusted = "from marts.scenario_counties natural join county_axis where treatment = 'adjusted' group by scenario"
    return {
        "groups": groups,
        "groupDetails": {name: pack(array, name in SMOOTH) for name, array in (by_group | group_drivers).items()},
        "adjusted": dict(arrays.source.tuples(f"select scenario, list(county_at) {adjusted}")),
        "totals": pack(totals, is_smooth=True),
        "whole": {"pyramids": pack(arrays.fill(whole, "run cell year")), "races": pack(races.sum(axis=0))},
        "details": {
            state: {name: pack(array[states == state], name in SMOOTH) for name, array in by_county.items()}
            | {"factors": pack(factors[at]), "ownPyramids": pack(own_pyramids[own_states == state])}
            for at, (state,) in enumerate(arrays.axes["state"])
        },
        "ownPyramids": {
            state: [
                f"{runs[method, scenario]} {code}" for method, scenario, code in arrays.axes["own"] if code[:2] == state
            ]
            for (state,) in arrays.axes["state"]
        },
    }
