"""A user pastes whatever is proposed. That must end in the right total, or in a refusal that proposes nothing."""

import tempfile
from pathlib import Path

import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st
from support import inspected, write

COUNTIES = {"20161": "Riley", "20061": "Geary", "20027": "Clay"}
ROLES = {"households": ("households", [2010, 2020]), "controls": ("population", [2030, 2040])}


def in_parts(table, count, draw):
    column, labels = draw(st.sampled_from([
        ("district", ["North", "South"]), ("group", ["1", "2"]), ("tenure", ["Owner", "Renter"]),
        ("type", ["Urban", "Rural"]), ("Township", ["Grant", "High Prairie"]),
    ]))  # fmt: skip
    parts = [
        table.assign(**{column: label, count: table[count] * share // 4})
        for label, share in zip(labels, (1, 3), strict=True)
    ]
    return pd.concat(parts + [table.assign(**{column: "Total"})] * draw(st.booleans()))


def beside_other_things(table, count, draw):
    others = table.assign(
        measure=draw(st.sampled_from(["Jobs", "Housing units", "Vacant"])), **{count: table[count] + 400}
    )
    return pd.concat([others, table.assign(measure=count.capitalize())]).rename(columns={count: "value"})


def with_an_edition(table, _count, draw):
    name = draw(st.sampled_from(["edition", "release", "base_year", "issued", "xq"]))
    table = table.rename(columns={"year": draw(st.sampled_from(["year", "period", "When"]))})
    return table.assign(**{name: 2024})[[name, *table]]


def among_homes(table, count, draw):
    if count != "households":
        return table.assign(Jobs=table[count] // 2).rename(columns={count: draw(st.sampled_from(["Residents", "Est"]))})
    occupied = draw(st.sampled_from(["Occupied", "Estimate!!Total:!!Occupied", "Lived in", "Occ"]))
    homes = {"Total": table[count] + 400, occupied: table[count], "Vacant": 400}
    return table.drop(columns=count).assign(**homes)


def by_name(table, _count, draw):
    names = table.fips.map(COUNTIES).replace("Geary", draw(st.sampled_from(["Geary", "Gearry", "Gy"])))
    return (
        table.assign(fips=names).rename(columns={"fips": draw(st.sampled_from(["County", "Where"]))}).assign(state="KS")
    )


def with_a_wrong_total(table, count, _draw):
    """A county's figure has a digit too many, which only the total shows."""
    totals = table.groupby("year", as_index=False)[count].sum().assign(fips="Total")
    return pd.concat([table.assign(**{count: table[count].mask(table.fips == "20027", 10 * table[count])}), totals])


def with_a_switch(table, count, draw):
    column, kept, dropped = draw(st.sampled_from([("include", "yes", "no"), ("exclude", "no", "yes")]))
    return pd.concat([table.assign(**{column: dropped, count: 77}), table.assign(**{column: kept})])


FIRST = [in_parts, beside_other_things, among_homes, with_a_wrong_total, with_a_switch, None]


@settings(max_examples=100)
@given(st.sampled_from(list(ROLES)), st.sampled_from(FIRST), st.sets(st.sampled_from([0, 1])), st.data())
def test_no_proposal_leads_to_a_wrong_total(role, first, later, data):
    count, years = ROLES[role]
    table = pd.DataFrame(
        [(code, year, 4000 * (at + 2) + 4 * year) for at, code in enumerate(COUNTIES) for year in years],
        columns=["fips", "year", count],
    )
    right = {str(year): total for year, total in table.groupby("year")[count].sum().items()}
    for change in [first, *([with_an_edition, by_name][at] for at in sorted(later))]:
        table = (
            change(table, count, data.draw)
            if change and (change is not by_name or first is not with_a_wrong_total)
            else table
        )
    with tempfile.TemporaryDirectory() as folder:
        path = write(Path(folder) / "table.csv", table)
        refused = inspected(path, role)
        report = inspected(path, role, accept=True) if refused["proposal"] else refused
    if refused["proposal"]:
        assert report["refusal"] is None, "what is proposed has been tried"
        assert f"{right[str(years[0])]:,}" in refused["refusal"]
    if not report["refusal"]:
        assert list((report["people_by_scenario"] or {"": report["people_by_year"]}).values()) == [right]
