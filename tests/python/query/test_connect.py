"""`countycast.connect`, and the marts that say what is in a warehouse."""

import shutil

import duckdb
import pytest
from support import Warehouse

import countycast
from countycast.cli import main


@pytest.fixture(scope="module")
def connected(demo):
    with countycast.connect(demo.path) as warehouse:
        yield warehouse


def test_the_outlook_is_one_projection_whose_levels_each_sum_to_everyone(demo, connected):
    everyone = demo.value("""
        select population from marts.national_projections
        where (method, scenario, year) = ('ensemble', 'uncontrolled', 2050)
    """)
    sums = connected.sql(
        "select level, sum(population) from marts.outlook where year = 2050 and level != 'area' group by 1"
    )
    assert sums.iloc[:, 1].tolist() == pytest.approx([everyone] * 3)
    rows = connected.table("outlook", county="Made-up City County 204", year=[2030, 2032, 2035])
    assert (set(rows.area), set(rows.method), set(rows.scenario)) == ({"92007"}, {"ensemble"}, {"uncontrolled"})
    assert rows.population[1] == pytest.approx(0.6 * rows.population[0] + 0.4 * rows.population[2])


def test_every_run_has_its_scenario_and_method_and_each_method_one_default(demo):
    runs = "select distinct method, scenario from marts.national_projections"
    assert demo.rows(f"{runs} except select method, scenario from marts.scenarios") == []
    defaults = dict(
        demo.rows(
            "select method, scenario from marts.scenarios inner join marts.methods using (method) where is_default"
        )
    )
    assert len(defaults) == demo.value("select count(*) from marts.methods")
    assert (defaults["ensemble"], defaults["growth_share"]) == ("uncontrolled", "SSP2")


def test_data_checks_sums_up_cautions_that_are_never_cut_short(demo):
    assert demo.value("select sum(cautions) from marts.data_checks") == demo.value(
        "select count(*) from marts.cautions"
    )
    assert "in all 36 counties" in demo.findings("households_counted")
    assert demo.value("select count(distinct area) from marts.cautions where check_name = 'households_counted'") == 36


def test_a_profile_takes_its_cautions_from_rows_and_not_from_sentences(demo, tmp_path):
    copy = Warehouse(shutil.copy(demo.path, tmp_path / "copy.duckdb"))
    with duckdb.connect(copy.path) as connection:
        connection.execute("update marts.cautions set area = '92007' where check_name = 'children_leap'")
    for county, is_warned in (("92007", True), ("93023", False)):
        assert (
            main(["profile", str(copy.path), "--place", county, "--method", "blend", "--out", str(tmp_path / "out")])
            == 0
        )
        page = (tmp_path / "out").read_text("utf-8")
        assert ("Do not rely on the projected number of children" in page) == is_warned


@pytest.mark.parametrize(
    ("name", "asked", "message"),
    [
        ("counts", {}, "^name: 'counts' is not a table in this warehouse"),
        ("projections", {"county": "Atlantis"}, "^county: 'Atlantis' is not in this warehouse"),
        ("projections", {"year": 2019}, "^year: .* runs from 2020 to 2100"),
        ("projections", {"year": []}, "^year: no value was given"),
        ("projections", {"ages": "85-89"}, "^ages: .* would split the oldest age group"),
        ("county_projections", {"against": "SSP9"}, "^against: 'SSP9' is not in"),
        ("county_projections", {"against": ["SSP1", "SSP2"]}, "^against: .* names several scenarios"),
        ("county_projections", {"against": 2}, "^against: '2' is not in"),
        ("outlook", {"county": "92007", "state": "91"}, "has no rows that match all the filters"),
        ("outlook", {"county": "92007", "state": "91", "year": 2032}, "has no rows that match all the filters"),
        ("outlook", {"county": "92007", "area": "Atlantis"}, "^area: 'Atlantis' is not in this warehouse"),
        ("components", {"county": "92007", "state": "91"}, "has no rows that match all the filters"),
        ("county_projections", {"county": "92007", "state": "91"}, "has no rows that match all the filters"),
        ("county_projections", {"measure": "households"}, "^measure: "),
        ("county_projections", {"method": "local_level", "scenario": "SSP2"}, "has no rows"),
    ],
)
def test_an_error_is_pythons_own_and_names_no_flag(connected, name, asked, message):
    with pytest.raises(ValueError, match=message) as raised:
        connected.table(name, **asked)
    assert "--" not in str(raised.value)


def test_a_mart_of_every_level_keeps_the_places_that_meet_all_the_filters(demo, connected):
    def kept(**filters):
        return set(connected.table("outlook", year=2030, **filters).area)

    on_the_coast = demo.value("select list(county_fips) from marts.areas where area_name = 'Made-up Coast'")
    every_county = demo.value("select list(county_fips) from marts.counties")
    assert kept(county=["91001", "92007"], state="92") == {"92007"}
    assert kept(county=every_county, area="Made-up Coast") == set(on_the_coast)
    assert kept(state=["91", "92", "93"], area="Made-up Coast") == {"Made-up Coast"}


def test_against_may_be_a_list_of_one(connected):
    asked = {"method": "ensemble", "scenario": "SSP1", "year": 2050}
    as_text, as_list = (connected.table("state_projections", against=each, **asked) for each in ("SSP2", ["SSP2"]))
    assert as_list.equals(as_text)


def test_what_is_left_out_is_a_warning_and_nothing_is_printed(connected, capsys):
    with pytest.warns(UserWarning, match="Under the ensemble method, the scenario 'Regional plan' ends in 2050"):
        rows = connected.table("state_projections", method="ensemble", scenario="regional plan", year="2049-2051")
    assert sorted(set(rows.year)) == [2049, 2050]
    assert capsys.readouterr() == ("", "")


def test_a_bad_file_or_limit_is_refused(demo, tmp_path):
    with pytest.raises(FileNotFoundError):
        countycast.connect(tmp_path / "none.duckdb")
    with pytest.raises(ValueError, match=r"^memory_limit: 'plenty'"):
        countycast.connect(demo.path, memory_limit="plenty")


def test_running_out_of_memory_in_python_names_the_limit_and_leaves_the_warehouse_usable(demo):
    with pytest.raises(ValueError, match=r"^memory_limit: DuckDB ran out of memory at the limit of 1KB"):
        countycast.connect(demo.path, memory_limit="1KB")
    with countycast.connect(demo.path, memory_limit="16MB") as warehouse:
        with pytest.raises(ValueError, match=r"^memory_limit: DuckDB ran out of memory at the limit of 16MB"):
            warehouse.table("projections", year=2032, ages="single")
        with pytest.raises(ValueError, match=r"^memory_limit: DuckDB ran out of memory at the limit of 16MB"):
            warehouse.sql("select list(projections) from marts.projections")
        assert len(warehouse.table("counties")) == 36


@pytest.mark.parametrize("command", ["export", "compare", "profile", "report", "checks"])
def test_running_out_of_memory_in_a_command_names_its_flag(demo, tmp_path, capsys, command):
    out = ["--out", str(tmp_path / "out.csv")]
    flags = {"compare": [str(demo.path)], "profile": ["--place", "92007", *out], "checks": []}.get(command, out)
    assert main([command, str(demo.path), *flags, "--memory-limit", "1MB"]) == 1
    assert capsys.readouterr().err.startswith("error: --memory-limit: DuckDB ran out of memory at the limit of 1MB")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("query", ["select checksum", "from read_csv('corrupt.csv')", "select error('Out of Memory')"])
def test_a_mistake_in_a_query_is_not_taken_for_damage_or_lack_of_memory(connected, query):
    with pytest.raises(duckdb.Error):
        connected.sql(query)
