"""The cases and samples beside the repository, each with its known result."""

import json

import pandas as pd
import pytest
import support
from support import QUICK, SHARED, build, needs_real_data

from countycast.cli import main

pytestmark = needs_real_data
CASES = SHARED.parent / "cases"
USUAL = {"2015": 186200, "2020": 194400}
PROJECTED = {"2020": 194400, "2025": 203400, "2030": 212500}


def inspected(capsys, paths, role):
    paths = list(paths)
    states = ["--states", "DE"] if CASES in paths[0].parents else []
    main(["inspect", "--json", "--role", role, *states, *map(str, paths)])
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize(
    ("pattern", "role", "right"),
    [
        *(
            (f"cases/{pattern}", "population", USUAL)
            for pattern in (
                "origin_total/*hisp*", "origin_total/*origin*", "age_999/*", "total_exceeds_parts/*", "wonder_split*/*",
                "forecast_years/*", "wide_by_sex/*", "wide_by_age/*", "wide_by_year/*", "county_names_only/*",
                "race_labels/*", "tidycensus/*", "data_census_gov/*", "wonder_one_year_each/*",
            )
        ),
        ("cases/census_2020int/*", "population", {"2010": 177000, "2014": 184500, "2019": 192800}),
        ("cases/census_totals_only/*", "population", {"2010": 177000, "2019": 192800}),
        ("cases/wonder_one_county/*", "population", {"2015": 41400, "2020": 43300}),
        ("cases/mixed_encoding/*", "population", {"2015": 144800, "2020": 151100}),
        ("cases/controls_no_scenario/cbo*", "controls", PROJECTED),
        ("cases/base_projection/colorado*", "base_projection", PROJECTED),
        ("cases/base_projection/wide*", "base_projection", PROJECTED),
        ("cases/group_quarters_pco1/*", "group_quarters", {"2020": 180}),
        ("data/samples/nc_*", "base_projection", {"2020": 10630691, "2029": 11716353}),
        ("data/samples/np2023*", "controls", {"2022": 333287557}),
        ("data/samples/group_quarters*", "group_quarters", {"2010": 192378}),
    ],
)  # fmt: skip
def test_it_is_read_with_its_own_totals(capsys, pattern, role, right):
    reports = inspected(capsys, SHARED.parent.glob(pattern), role)
    assert [report["refusal"] for report in reports] == [None] * len(reports)
    assert right.items() <= pd.DataFrame(report["people_by_year"] for report in reports).sum().to_dict().items()


@pytest.mark.parametrize(
    ("pattern", "role", "cause"),
    [
        ("cases/old_and_new_codes/*", "population", "46113 and its successor 46102"),
        ("cases/deaths_hint/*", "components", "columns deaths and population"),
        ("cases/group_quarters_totals/*", "group_quarters", "PCO1"),
        ("data/samples/DECENNIALPL*", "group_quarters", "no sex or age column"),
    ],
)
def test_it_is_refused_for_what_it_lacks(capsys, pattern, role, cause):
    assert cause in inspected(capsys, SHARED.parent.glob(pattern), role)[0]["refusal"]


@pytest.mark.parametrize(
    ("case", "right"),
    [
        ("adjustment_destination_name", {"2030": -2000}), ("adjustment_total_row", {"2030": 800}),
        ("control_household_and_gq", {"2030": 190000}),
        ("control_jobs_for_people", {"2030": 190000}), ("control_thousands_elsewhere", {"2030": 190500}),
        ("county_named_in_geographic_area", {"2030": 460000}), ("state_row_spelling", {"2030": 1050000}),
        ("state_code_as_county", {"2020": 25200}), ("state_code_full_file", {"2020": 21600}),
        ("wide_table_slow", {"2018": 10800}),
    ],
)  # fmt: skip
def test_a_planners_table_has_its_right_total(case, right):
    *_, path = sorted((CASES / "tables" / case).glob("*/*"), key=lambda path: path.name != "history.csv")
    report = support.inspected(path, path.parent.name, ["WA"] if case == "state_code_as_county" else None)
    assert right.items() <= report["people_by_year"].items()


@pytest.mark.slow
def test_the_step_between_bridged_and_census_races_is_not_projected(tmp_path):
    result = build(tmp_path / "out.duckdb", "--population", CASES / "race_seam", *QUICK, "--methods", "blend,ensemble")
    other = "select sum(population) from marts.county_race_projections where race = 'Other NH' and year = 2030"
    assert result.frame(f"{other} group by method").iloc[:, 0].tolist() == pytest.approx([16200] * 2, rel=0.03)
