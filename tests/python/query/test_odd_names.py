"""Any scenario name that builds can be selected, in every command and in Python."""

import shutil

import pandas as pd
import pytest
from support import DEMO, QUICK, build, exported, write

import countycast
from countycast.cli import main
from countycast.query.arguments import spellings, split_list

NAMES = [",", "a,,b", "c, ,d", ",e", "f,", "-", "-10%", "it's {x}"]


@pytest.fixture(scope="module")
def oddly_named(tmp_path_factory):
    folder = tmp_path_factory.mktemp("odd_names")
    totals = [
        (name, year, "92007", 500_000 + 1000 * number) for number, name in enumerate(NAMES) for year in (2025, 2030)
    ]
    write(folder / "controls" / "plans.csv", pd.DataFrame(totals, columns=["scenario", "year", "county", "population"]))
    for name in ("population", "geography"):
        shutil.copytree(DEMO / name, folder / name)
    return build(folder / "odd.duckdb", "--data", folder, *QUICK)


@pytest.mark.parametrize(
    ("given", "items"),
    [
        (",", [","]),
        ("a,,b,SSP1", ["a,,b", "SSP1"]),
        ("SSP1,,SSP2,", ["SSP1", "SSP2"]),
        ("SSP1,c, ,d", ["SSP1", "c, ,d"]),
    ],
)
def test_a_list_keeps_the_commas_of_its_names(given, items):
    find = spellings([*NAMES, "SSP1", "SSP2"])
    assert list(map(find, split_list([given], lambda text: bool(find(text))))) == items


@pytest.mark.slow
@pytest.mark.xdist_group("odd_names")
@pytest.mark.parametrize("name", NAMES)
def test_a_name_selects_its_own_scenario(oddly_named, tmp_path, capsys, name):
    path, flag = str(oddly_named.path), f"--scenario={name}"
    with countycast.connect(path) as warehouse:
        assert set(warehouse.table("state_projections", scenario=name).scenario) == {name}
        assert set(warehouse.table("state_projections", scenario=NAMES).scenario) == set(NAMES)
        assert set(warehouse.table("state_projections", against=name).against) == {name}
    rows = exported(oddly_named, tmp_path, "--table", "state_projections", flag, f"--against={name}")
    assert set(rows.scenario) == set(rows.against) == {name}
    assert main(["compare", path, path, flag]) == 0
    assert f"(blend, {name})" in capsys.readouterr().out
    assert main(["checks", path, flag]) == 0
    assert main(["profile", path, flag, "--place", "92007", "--out", str(tmp_path / "profile.html")]) == 0


@pytest.mark.parametrize("flag", ["--scenario", "--area", "--against"])
def test_a_comma_that_names_nothing_is_still_an_empty_list(demo, tmp_path, capsys, flag):
    assert main(["export", str(demo.path), "--out", str(tmp_path / "out.csv"), flag, ","]) == 1
    assert f"{flag}: no value was given" in capsys.readouterr().err


def test_a_name_that_is_taken_for_a_flag_gets_its_remedy(capsys):
    with pytest.raises(SystemExit):
        main(["checks", "--scenario", "-10%"])
    assert "--scenario=VALUE" in capsys.readouterr().err
