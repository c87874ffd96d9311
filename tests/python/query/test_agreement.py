"""Random questions get one answer from SQL, Python, export, the profile and the report, plain and compact."""

import random
import re
import shutil

import pandas as pd
import pytest
from pages import assert_shown, go_to, needs_chromium, opened, saved, table, words
from support import DEMO, build, exported, write

import countycast
from countycast.cli import main

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("agreement")]
PLAN, LATE = "High, revised", "Late arrivals"
PLACES = {"county": ["91005", "92005", "92011", "93007", "93003"], "state": ["92", "93"], "area": ["Made-up Coast"]}
SCENARIOS = ["uncontrolled", "SSP2", "Retreat", "Factory", PLAN, LATE, "Toddlers", "Fewer births", "On top"]
OWN_YEARS = [2027, 2033]
BOUNDED = ["population", "lower_80", "upper_80"]
BANDS = [(0, 4), (5, 17), (18, 64), (65, 84), (85, 85)]


def questions(count, years=range(2021, 2041)):
    draw = random.Random(count)
    for _ in range(count):
        level = draw.choice(["county", *PLACES])
        yield level, draw.choice(PLACES[level]), draw.choice(SCENARIOS), draw.choice(years), draw


@pytest.fixture(scope="module")
def both(tmp_path_factory):
    data = shutil.copytree(DEMO, tmp_path_factory.mktemp("agreement") / "data")
    totals = zip([*OWN_YEARS, 2045], (390_000, 420_000, 480_000), strict=True)
    plan = "".join(f'"{PLAN}",92005,{year},{people}\n' for year, people in totals)
    write(data / "controls" / "odd.csv", f"scenario,county_fips,year,population\n{plan}")
    write(
        data / "controls" / "ours.csv",
        "scenario,county_fips,year,population,notes\nSSP3 local,92005,2045,450000,Adopted",
    )
    write(
        data / "adjustments" / "prison.csv",
        "scenario,county_fips,year,people,group_quarters\nShut,91011,2030,-1500,yes",
    )
    write(
        data / "adjustments" / "odd.csv",
        f"""scenario,base_scenario,county_fips,year,people,age,to,notes
On top,fewer births,92005,2031,-3000,,93003,
Toddlers,,91005,2026,1000,3,,A made-up nursery
{LATE},"{PLAN}",92005,2032,5000,,,
{LATE},"{PLAN}",92011,2036,-900,18-24,93003,
""",
    )
    write(
        data / "measures" / "ones.csv",
        "measure,age,rate,of\neveryone,,1,\nschool,5-17,50%,\nhomes,15+,1,households\ninside,,1,people_in_households",
    )
    deaths = pd.read_csv(data / "components" / "deaths.csv").query("year == 2019")
    write(data / "components" / "outlook.csv", deaths.assign(year=2099, population=16 * deaths.population))
    flags = ["--data", data, "--methods", "ensemble", "--horizon-year", 2045, "--backtest-years", "none"]
    return build(data / "plain.duckdb", *flags), build(data / "compact.duckdb", *flags, "--compact")


def in_sql(warehouse, macro, level, place, scenario):
    where = f"level = '{level}' and area = '{place}' and scenario = '{scenario}'"
    return warehouse.frame(f"from marts.{macro} where {where}").iloc[0]


def test_sql_python_and_export_agree(both, tmp_path):
    with countycast.connect(both[0].path) as plain, countycast.connect(both[1].path) as compact:
        for level, place, scenario, year, draw in questions(8):
            first, last = sorted(draw.sample(range(85), 2))
            name, asked = f"{level}_projections", {level: place, "scenario": scenario, "year": year}
            totals = in_sql(draw.choice(both), f"totals_in({year})", level, place, scenario)
            band = in_sql(draw.choice(both), f"age_band_intervals({year}, {first}, {last})", level, place, scenario)
            flags = [str(each) for key, value in asked.items() for each in (f"--{key}", value)]
            by_export = exported(draw.choice(both), tmp_path, "--table", name, *flags)
            for frame in (plain.table(name, **asked), compact.table(name, **asked), by_export):
                [(_, row)] = frame.iterrows()
                pd.testing.assert_series_equal(row, totals[row.index], rtol=1e-9, check_names=False, obj=str(asked))

            ages = f"0+,{first}-{last}"
            by_export = exported(draw.choice(both), tmp_path, "--table", name, *flags, "--ages", ages)
            for frame in (draw.choice([plain, compact]).table(name, ages=ages, **asked), by_export):
                assert frame[BOUNDED].to_numpy().ravel() == pytest.approx([*totals[BOUNDED], *band[BOUNDED]]), asked
            for parts in ("projections", "county_age_projections", "county_race_projections"):
                assert compact.table(parts, **asked).population.sum() == pytest.approx(totals.population), asked
            assert plain.table("county_household_ages", **asked).households.sum() == pytest.approx(totals.households)


def test_a_measure_of_a_band_is_that_band_with_its_bounds(both, tmp_path):
    odd = [("county", "91005", "Toddlers", year, random.Random(year)) for year in (2030, 2033)]
    with countycast.connect(both[0].path) as plain, countycast.connect(both[1].path) as compact:
        for level, place, scenario, year, draw in [*odd, *questions(2)]:
            totals = in_sql(both[0], f"totals_in({year})", level, place, scenario)
            band = in_sql(both[0], f"age_band_intervals({year}, 5, 17)", level, place, scenario)
            for warehouse in (plain, compact) if year % 5 == 0 else [draw.choice([plain, compact])]:
                rows = warehouse.table("measures", **{level: place}, scenario=scenario, year=year).set_index("measure")
                assert rows.loc[
                    ["everyone", "school", "homes"], ["value", *BOUNDED[1:]]
                ].to_numpy().ravel() == pytest.approx(
                    [
                        *totals[BOUNDED],
                        *band[BOUNDED] / 2,
                        *totals[["households", "households_lower_80", "households_upper_80"]],
                    ]
                )
                assert rows.value["inside"] == pytest.approx(totals.households * totals.people_per_household)
    flags = ["--table", "measures", "--measure", "School", "--year", "2030", "--scenario", "SSP2", "--wide"]
    by_year, stored = (exported(each, tmp_path, *flags).sort_values(["level", "area"]) for each in reversed(both))
    assert set(stored.measure) == {"school"}
    assert by_year["2030"].tolist() == pytest.approx(stored["2030"].tolist())


def test_the_profile_agrees(both, tmp_path):
    for level, place, scenario, year, draw in questions(4):
        flags = ["--place", place, "--scenario", scenario, "--year", str(year), "--out", str(tmp_path / "out")]
        assert main(["profile", str(draw.choice(both).path), *flags]) == 0
        rows = list(table((tmp_path / "out").read_text("utf-8"), "ages").values())
        totals = in_sql(both[0], f"totals_in({year})", level, place, scenario)
        assert_shown(rows[0][1:3], *totals[BOUNDED])
        assert_shown(rows[-1][1:3], *totals[["households", "households_lower_80", "households_upper_80"]])
        shown = table((tmp_path / "out").read_text("utf-8"), "measures")["Everyone"]
        assert_shown(shown[1:3], *totals[BOUNDED])
        at = draw.randrange(len(BANDS))
        band = in_sql(both[1], f"age_band_intervals{(year, *BANDS[at])}", level, place, scenario)
        assert_shown(rows[1 + at][1:3], *band[BOUNDED])


def test_a_profile_tells_a_plan_and_a_prisons_closing_for_what_they_are(both, tmp_path):
    def told(place, scenario):
        flags = ["--place", place, "--scenario", scenario, "--out", str(tmp_path / "out")]
        assert main(["profile", str(both[0].path), *flags]) == 0
        return words((tmp_path / "out").read_text("utf-8"))

    plan, prison = told("92005", "SSP3 local"), told("91011", "Shut")
    assert re.search(
        "is a set of population totals for 1 county,.* Its notes say: Adopted.* Scenarios: ours.csv\\.", plan
    )
    assert "national outlook" not in plan
    assert "1,500 people leave in 2030" in prison
    assert not re.search("get smaller|unchanged", prison)


@needs_chromium
@pytest.mark.parametrize("kind", [0, 1], ids=["plain", "compact"])
def test_the_report_agrees(browser, both, kind):
    touched = [("county", "93007", "Retreat"), ("county", "92005", LATE), ("area", "Made-up Coast", "Retreat")]
    shown = touched + [(level, place, "SSP2") for level, place, *_ in questions(1 + kind)]
    totals = pd.concat(both[1 - kind].frame(f"from marts.totals_in({year})") for year in [*OWN_YEARS, 2035])
    with opened(browser, both[kind].path) as page:
        for level, place, scenario in shown:
            go_to(page, place="area:" * (level == "area") + place, method="ensemble", scenario=scenario, year=2033)
            right = totals.query("area == @place and scenario == @scenario").set_index("year")
            rows = saved(page, "#save").set_index("year").loc[right.index]
            assert (
                rows[[*BOUNDED, "households"]].to_numpy().tolist()
                == right[[*BOUNDED, "households"]].round().to_numpy().tolist()
            )
            assert rows.median_age.tolist() == pytest.approx(right.median_age.tolist(), abs=0.051)
            told = page.inner_text("#measure-0-note").replace(",", "")  # of everyone
            assert float(re.search(r"and (\d+) in 2033", told)[1]) == pytest.approx(right.population[2033], rel=0.006)


def test_a_what_if_leaves_the_years_before_it_alone(both):
    retreat, base = (in_sql(both[0], "totals_in(2033)", "county", "93007", name) for name in ("Retreat", "SSP2"))
    pd.testing.assert_series_equal(retreat.drop("scenario"), base.drop("scenario"), rtol=1e-9)


def test_three_year_olds_grow_a_year_older_each_year(both):
    with countycast.connect(both[1].path) as warehouse:
        asked = {"county": "91005", "scenario": "Toddlers", "year": "2025-2033", "ages": "single"}
        added = warehouse.table("county_projections", against="uncontrolled", **asked).query("abs(population) > 1e-4")
    assert list(zip(added.year, added.age_start, strict=True)) == [(2026 + age - 3, age) for age in range(3, 11)]
    assert added.population.iloc[0] == pytest.approx(1000)
    assert added.population.between(990, 1000.001).all()


def test_components_side_by_side_have_the_same_periods(both):
    with countycast.connect(both[0].path) as warehouse:
        asked = {"county": "92005", "scenario": PLAN}
        own = warehouse.table("county_components", **asked)
        base = warehouse.table("county_components", county="92005", scenario="uncontrolled")
        with pytest.warns(UserWarning, match="were combined, so that births, deaths and migration cover the same"):
            difference = warehouse.table("county_components", against="uncontrolled", **asked)
        with pytest.warns(UserWarning, match="were combined"):
            wide = warehouse.table("county_components", "92005", scenario=[PLAN, "SSP2"], wide=True, measure="births")
        with pytest.warns(UserWarning, match="each cell shows the births in an average year"):
            alone = warehouse.table("county_components", wide=True, measure="births", **asked)
    assert difference.year.tolist() == base.year.tolist() == [2025, 2030, 2035, 2040, 2045]
    assert difference.net_migration.sum() == pytest.approx(own.net_migration.sum() - base.net_migration.sum())
    assert wide["2030"][0] == round(own.query("2025 < year <= 2030").births.sum())
    assert alone["2027"].item() == round(own.query("year == 2027").births.item() / 2)


def test_a_scenario_is_told_by_its_row(both):
    rows = both[0].frame("from marts.scenarios").set_index("scenario")
    assert rows.loc[LATE, ["kind", "base_scenario", "source_files"]].tolist() == ["what_if", PLAN, "odd.csv"]
    assert rows.loc[PLAN, ["kind", "last_year"]].tolist() == ["county_control", 2045]
    assert "1,000 people arriving from 2026 on" in rows.description["Toddlers"]
    assert "A made-up nursery" in rows.description["Toddlers"]
    assert rows.index[rows.is_default].tolist() == ["uncontrolled"]


def test_a_table_of_future_death_rates_is_followed(both):
    rates = both[0].frame("from rates.death_rates where sex = 'Male' and age_start = 70").set_index("year").rate
    assert rates[2039] == pytest.approx(rates[2019] / 2)  # a sixteenth in 80 years
    assert "the projected rates in components/" in both[0].findings("components_assumed")
    assert both[0].findings("later_rates_unused") == ""
