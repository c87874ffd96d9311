"""Whatever is added to a table of any role, its figures stay as they were or the user is told."""

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, write

from countycast.errors import UserError
from countycast.inputs import recognition

ROLES = {
    "population": "population", "controls": "controls", "county_controls": "controls", "adjustments": "adjustments",
    "base_projection": "base_projection", "group_quarters": "group_quarters", "areas": "geography",
    "commuting_zones": "geography", "place_names": "geography", "county_changes": "geography", "deaths": "components",
    "fertility": "components", "flows": "components", "households": "households",
    "measure_rates": "measures", "measure_counts": "measures",
}  # fmt: skip
LEFT_OUT = ("rows_left_out", "columns_left_out")  # which cannot excuse a changed figure
COUNTS = ["population", "people", "deaths", "households", "count"]
HEADERS = [
    "Jobs", "HH2030", "EMP", "High", "Low Growth", "delta", "pct", "weight", "share", "Notes", "to_county_name", "type",
    "Total", "Male", "2035", "pop_rev", "xq", "Unit", "Area", "status", "Hispanic", "age_name", "GQ", "Est", "factor",
]  # fmt: skip
TEXTS = [["a", "b"], ["Riley County"], ["Households", "People"], ["yes", "no"], ["thousands"], ["Male"], ["20-24"]]
TOTALS = ["Total", "TOTAL", "All", "Grand total", "Subtotal", "Sum", "Region", ""]
UNITS = {"thousands": 1e3, "in thousands": 1e3, "000s": 1e3, "x 1,000": 1e3, "millions": 1e6, "hundreds": 1e2}


def template(name):
    return pd.read_csv(ROOT / "templates" / f"{name}.csv", dtype=str, keep_default_na=False)


def read(name, content):
    """The figures and the findings; or None, if it is refused."""
    with tempfile.TemporaryDirectory() as folder:
        path = write(Path(folder) / f"{name}.csv", content)
        try:
            reading = recognition.read_with_notes(path, recognition.recognize(path, ROLES[name]))
        except UserError:
            return None
    rows = reading.rows.drop(columns=["place", "source_line", "notes"], errors="ignore").dropna(axis=1, how="all")
    rows = rows.reindex(columns=sorted(rows)).astype(str)
    return sorted(map(tuple, rows.to_numpy())), set(reading.notes)


def counts(table):
    return [name for name in COUNTS if name in table]


def assert_same_or_told(name, content, must_be_told=False):
    figures, findings = read(name, template(name))
    if result := read(name, content):
        new = result[1] - findings
        assert new or not must_be_told
        assert result[0] == figures or any(note.check_name not in LEFT_OUT for note in new)
    return result


@pytest.mark.parametrize("name", ROLES)
@settings(max_examples=20)
@given(header=st.sampled_from(HEADERS), seed=st.integers(0, 999), data=st.data())
def test_an_extra_column(name, header, seed, data):
    table, random = template(name), np.random.default_rng(seed)
    base = table[counts(table)[0]].astype(float).abs() if counts(table) else pd.Series(500, table.index)
    size = data.draw(st.sampled_from([0.001, 0.4, 1, 30, *TEXTS]))
    is_text = isinstance(size, list)
    cells = random.choice(size, len(table)) if is_text else (base * size * random.uniform(0.9, 1.1, len(table))).round()
    table.insert(data.draw(st.integers(0, table.shape[1])), header, cells)
    is_read = header == "Notes" and ROLES[name] in ("adjustments", "controls")  # into the scenario's description
    assert_same_or_told(name, table, must_be_told=not is_read)


@pytest.mark.parametrize("name", ROLES)
@settings(max_examples=20)
@given(label=st.sampled_from(TOTALS), factor=st.sampled_from([1, 1, 1.002, 1.4]), data=st.data())
def test_a_total_row(name, label, factor, data):
    table = template(name)
    keys = [key for key in table if key not in counts(table) and key != "births_per_1000_women"]
    over = data.draw(
        st.sampled_from([key for key in keys if key in ("county_fips", "sex", "age", "year", "old_fips", "to")])
    )
    others = [key for key in keys if key != over]
    sums = table.assign(**{each: table[each].astype(float) * factor for each in counts(table)})
    sums = sums.groupby(others, as_index=False, sort=False).agg(
        {each: "sum" if each in COUNTS else "first" for each in table if each not in others}
    )
    sums = sums.assign(**{over: label}, **{each: sums[each].round().astype(int) for each in counts(table)})
    assert_same_or_told(name, pd.concat([table, sums][:: data.draw(st.sampled_from([1, -1]))])[list(table)])


@pytest.mark.parametrize("name", [name for name in ROLES if counts(template(name))])
@settings(max_examples=15)
@given(unit=st.sampled_from(list(UNITS)), place=st.sampled_from(["title", "header", "foot", "column"]))
def test_a_unit(name, unit, place):
    table = template(name)
    table = table.assign(**{each: table[each].astype(float) / UNITS[unit] for each in counts(table)})
    if place == "header":
        table = table.rename(columns={each: f"{each} ({unit})" for each in counts(table)})
    text = (table.assign(unit=unit) if place == "column" else table).to_csv(index=False, float_format="%.6f")
    text = {"title": f'"Made-up figures ({unit})"\n{text}', "foot": f'{text}"Note: {unit}"\n'}.get(place, text)
    if result := read(name, text):
        assert result[0] == read(name, template(name))[0]


def test_a_projection_of_one_origin_is_not_taken_for_the_total():
    table = template("base_projection")
    assert read("base_projection", table.assign(Hispanic=["yes", "yes", "no"])) is None
    assert read("base_projection", pd.concat([table.assign(Hispanic="yes"), table.assign(Hispanic="no")]))
