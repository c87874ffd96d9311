"""The two promises to users: the released interface keeps working, and released data keep opening."""

import functools
import importlib
import inspect
import json
import os
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import released
import yaml
from support import PUBLISHED, ROOT, assert_same_rows, build

from countycast.building import dbt_run
from countycast.cli import main

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("promises")]

COLUMNS = "select schema_name, table_name, column_name, data_type from duckdb_columns() where not internal"
LABELS = (
    "method", "scenario", "race", "sex", "age_group", "level", "dimension", "group_name", "size_class", "fertility",
    "mortality", "migration", "evaluation", "model", "metric", "key", "check_name", "severity", "commuting_zone",
)  # fmt: skip
MACROS = "select function_name, parameters::text from duckdb_functions() where not internal"
LIST_FLAGS = """
import json
from countycast.cli import make_parser
commands = make_parser()._subparsers._group_actions[0].choices
print(json.dumps([
    [command, flag, choice]
    for command, parser in commands.items() for action in parser._actions
    for flag in action.option_strings or [action.dest] for choice in action.choices or [""]
]))
"""


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    return released.check_out(tmp_path_factory.mktemp("released"))


unpacked = functools.cache(released.warehouse)


@pytest.fixture(params=released.COMMITS)
def either(request, common):
    return unpacked(request.param, common)


@pytest.fixture
def stored(common):
    return unpacked(released.COMMIT, common)


@pytest.fixture(scope="module")
def rebuilt(checkout):
    """The released demo, built by today's code with every released flag, as the stored warehouse was."""
    flags = f"""
        --data {checkout}/demo --population {checkout}/demo/population --states 91,92,93 --launch-year 2020
        --methods blend,ensemble,local_level,cohort_component,growth_share,age_trees --horizon-year 2040
        --backtest-years 2005,2010,2015 --forecaster exact --baseline-scenario SSP2 --dampening --additivity
        --data-docs {checkout}/site --memory-limit 4GB --verbose
    """
    return build(checkout / "rebuilt.duckdb", *flags.split())


def test_a_released_warehouse_reports_and_exports_every_mart(either, tmp_path):
    assert main(["report", str(either.path), "--out", str(tmp_path / "report.html")]) == 0
    assert "Made-up City County" in (tmp_path / "report.html").read_text()
    export = ["export", str(either.path), "--out", str(tmp_path / "out")]
    filled = "select table_name from duckdb_tables() where schema_name = 'marts' and estimated_size > 0"
    assert ("national_projections",) in either.rows(filled)
    for (mart,) in either.rows(filled):
        assert main([*export, "--format", "parquet", "--table", mart]) == 0
        assert len(pd.read_parquet(tmp_path / "out")) == either.value(f"select count(*) from marts.{mart}")
    for file_format in ("xlsx", "csv", "hauer"):
        assert main([*export, "--format", file_format, "--county", "92007", "--year", "2040"]) == 0
    assert pd.read_csv(tmp_path / "out").SSP4.sum() == pytest.approx(
        either.value("""
            select population from marts.county_projections
            where county_fips = '92007' and year = 2040 and method = 'blend' and scenario = 'SSP4'
        """)
    )


def test_a_released_warehouse_compares_with_todays(either, demo, tmp_path):
    flags = ["--method", "blend", "--scenario", "SSP4", "--year", "2035", "--out", str(tmp_path / "out.csv")]
    assert main(["compare", str(either.path), str(demo.path), *flags]) == 0
    rows = pd.read_csv(tmp_path / "out.csv")
    assert len(rows) >= 40
    assert rows.revision.abs().max() + rows.surprise.abs().max() < 1e-3


def test_a_released_warehouse_gives_any_year_and_ages(either, tmp_path):
    flags = ["--year", "2032", "--ages", "0-17,18+", "--method", "blend", "--scenario", "SSP2", "--county", "92007"]
    assert main(["export", str(either.path), "--out", str(tmp_path / "out"), "--format", "csv", *flags]) == 0
    assert pd.read_csv(tmp_path / "out").population.sum() == pytest.approx(
        either.value("""
            select sum(population * if(year = 2030, 0.6, 0.4)) from marts.county_projections
            where county_fips = '92007' and year in (2030, 2035) and method = 'blend' and scenario = 'SSP2'
        """)
    )


@pytest.mark.parametrize("commit", released.COMMITS[1:])
def test_the_later_releases_marts_macros_and_uncontrolled_and_ssp_blend_remain(common, compact, commit):
    then = unpacked(commit, common)
    for public in (f"{COLUMNS} and schema_name in ('marts', 'rates')", MACROS):
        assert set(then.rows(public)) <= set(compact.rows(public))
    calls = released.macro_calls(then)
    assert calls
    for call in calls.values():
        described = f"select column_name, column_type from (describe from {call})"
        assert compact.rows(described)[: len(then.rows(described))] == then.rows(described)
    query = f"""
        select scenario, year, county_fips, population from marts.county_projections
        where method = 'blend' and (scenario = 'uncontrolled' or scenario like 'SSP_')
            and year <= {then.value("select max(year) from marts.national_projections")} order by all
    """
    pd.testing.assert_frame_equal(compact.frame(query), then.frame(query), rtol=1e-6)


def test_the_third_releases_figures_and_labels_remain_in_every_published_year(common, compact):
    """But for what follows from death rates, which now fall, and for the bounds of ages, which lean on the nation's."""
    then = unpacked("b9041d9", common)
    marts = then.frame(f"{COLUMNS} and schema_name = 'marts' order by 2, column_index")
    of_deaths = "('build_info', 'data_checks', 'county_components')"
    for table, columns in marts.query(f"table_name not in {of_deaths}").groupby("table_name"):
        names, keys = list(columns.column_name), ", ".join(columns.query("data_type != 'DOUBLE'").column_name)
        same = [
            condition
            for column, condition in (
                ("method", "method != 'ensemble'"),
                ("scenario", "scenario not in ('Factory', 'Retreat', 'Fewer births')" if table != "moves" else "true"),
                ("level", "level != 'made_up_workers'"),
                ("county_fips", "county_fips like '93%'" if "race" in names and "sex" in names else "true"),
            )
            if column in names
        ]
        if table in ("county_age_projections", "backtest_errors", "backtest_errors_by_group", "paper_comparison"):
            names = [name for name in names if "_80" not in name and "ours" not in name and "difference" not in name]
        query = f"select {', '.join(names)} from marts.{table} where {' and '.join(same) or 'true'} order by {keys}"
        pd.testing.assert_frame_equal(compact.frame(query), then.frame(query), rtol=1e-6, atol=1e-6, obj=table)
    totals = """
        select year, county_fips, population, lower_80, upper_80 from marts.county_projections
        where method = 'ensemble' and scenario = 'uncontrolled' order by all
    """
    pd.testing.assert_frame_equal(compact.frame(totals), then.frame(totals), rtol=1e-9)
    for query in ("select key from marts.build_info", "select check_name, severity from marts.data_checks"):
        assert set(then.rows(query)) <= set(compact.rows(query))


def test_the_fourth_releases_figures_and_labels_remain(common, compact):
    """But for what follows from the death rates, which now have each state's pattern and more deaths at 85 and over.

    Those rates age the ensemble's cohorts and every what-if's migrants, and give every method its deaths. The workers
    are left out too, because their rates divide the group 15-19, and the split into single ages was corrected.
    """
    then = unpacked("2277224", common)
    of_the_build = ("marts.build_info", "marts.cautions", "marts.data_checks")  # their wording may change
    not_aged = "method != 'ensemble' and scenario not in ('Factory', 'Retreat')"
    not_split = "measure != 'made_up_workers'"
    rows_kept = {
        **{f"marts.{level}_projections": not_aged for level in ("area", "county", "national", "state")},
        **{f"marts.{name}": not_aged for name in ("county_age_projections", "county_race_projections", "projections")},
        **{f"marts.{name}": not_aged for name in ("components", "county_components")},
        "marts.county_household_ages": not_aged,
        "marts.measures": f"{not_aged} and {not_split}",
        "rates.measure_counties": not_split,
        **{f"marts.backtest_{name}": "method != 'ensemble'" for name in ("errors", "errors_by_group", "measures")},
    }
    of_ages = "median_age share_under_20 share_65_plus youth_dependency_ratio old_age_dependency_ratio "
    of_ages += "total_dependency_ratio households households_lower_80 households_upper_80 people_per_household"
    columns_changed = {
        "marts.components": ["deaths_a_year", "net_migration_a_year", "life_expectancy"],
        "marts.county_components": ["deaths", "net_migration"],
        "marts.observed_components": ["life_expectancy"],
        "marts.outlook": of_ages.split(),
        "rates.adjustment_steps": ["people"],
    }
    for (table,) in then.rows(f"select distinct schema_name || '.' || table_name {PUBLISHED}"):
        if table not in of_the_build:
            ignoring = ["description", *columns_changed.get(table, [])]  # a description's wording may change too
            assert_same_rows(then, compact, table, rows_kept.get(table, "true"), ignoring)
    totals = """
        select year, county_fips, race, population from marts.county_race_projections
        where method = 'ensemble' and scenario = 'uncontrolled' order by all
    """
    pd.testing.assert_frame_equal(compact.frame(totals), then.frame(totals), rtol=1e-9)
    # That migration follows from deaths, and the other two values are the workers'.
    value = "if(check_name in ('migration_beyond_observed', 'measure_counted', 'measure_error'), null, round(value, 4))"
    for query in (
        "select key from marts.build_info",
        "select check_name, severity, scenario from marts.data_checks",
        f"select check_name, severity, method, scenario, level, area, from_year, {value} from marts.cautions",
    ):
        assert set(then.rows(query)) <= set(compact.rows(query))


def test_released_tables_columns_and_types_remain_in_their_order(stored, rebuilt):
    then, now = (warehouse.frame(f"{COLUMNS} order by 1, 2, column_index") for warehouse in (stored, rebuilt))
    for table, columns in then.groupby("table_name"):
        assert now[now.table_name == table].head(len(columns)).to_numpy().tolist() == columns.to_numpy().tolist()


def test_released_labels_remain(stored, rebuilt):
    columns = stored.rows(f"{COLUMNS} and column_name in {LABELS}")
    assert columns
    for schema, table, column, _ in columns:
        query = f"select distinct {column} from {schema}.{table}"
        assert set(stored.rows(query)) <= set(rebuilt.rows(query)), (table, column)


def test_hauers_and_zarnochs_methods_keep_their_released_numbers(stored, rebuilt):
    query = """
        select method, scenario, year, county_fips, population from marts.county_projections
        where method in ('blend', 'local_level', 'growth_share') order by all
    """
    pd.testing.assert_frame_equal(rebuilt.frame(query), stored.frame(query), rtol=1e-6)


@pytest.mark.parametrize("commit", released.COMMITS)
def test_released_queries_still_answer(commit, tmp_path, demo):
    queries = released.queries(released.check_out(tmp_path, commit))
    assert len(queries) > 5
    assert [query for query in queries if not demo.rows(query)] == []


@pytest.mark.parametrize("commit", released.COMMITS)
def test_released_flags_vars_and_folders_remain(commit, tmp_path):
    checkout = released.check_out(tmp_path, commit)
    assert [path.name for path in checkout.iterdir() if not (ROOT / path.name).exists()] == []

    def flags(root):
        environment = os.environ | {"PYTHONPATH": str(root / "src")}
        return set(map(tuple, json.loads(subprocess.check_output([sys.executable, "-c", LIST_FLAGS], env=environment))))

    def defaults(root):
        return yaml.safe_load((root / "dbt_project.yml").read_text())["vars"]

    assert ("export", "--format", "hauer") in flags(checkout)
    assert flags(checkout) <= flags(ROOT)
    assert defaults(checkout).items() <= defaults(ROOT).items()


@pytest.mark.parametrize("commit", released.COMMITS)
def test_released_python_names_remain_and_take_the_same_arguments(commit, tmp_path):
    names = list(released.python_names(released.check_out(tmp_path, commit)))
    assert len(names) > 200
    if commit in released.COMMITS[2:]:
        names = [each for each in names if each[1] in released.COMMANDS + released.CONNECTING]
        assert {"main", "build", "export", "fetch"} <= {name for _, name, _ in names}
    for module, name, arguments in names:
        found = functools.reduce(getattr, name.split("."), importlib.import_module(module))
        if arguments and callable(found):
            then, required = arguments
            now = [each for each in inspect.signature(found).parameters.values() if each.name != "self"]
            now = [each for each in now if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
            assert [each.name for each in now[: len(then)]] == then, (module, name)
            assert all(each.default is not each.empty for each in now[required:]), (module, name)


def test_unneeded_asks_its_caller_about_methods_and_not_about_their_groups(tmp_path):
    unneeded = importlib.import_module("countycast.manifests").unneeded
    names = unneeded(dbt_run._manifest({}, tmp_path, verbose=False), lambda tag: tag == "ccr")
    assert {"ensemble_projection", "average_scenario_meets_its_targets"} <= set(names)
    assert not {"hamilton_perry_steps", "zone_projections"} & set(names)


@pytest.mark.parametrize("flags", [[], ["--profiles-dir", "profiles"]])
def test_dbt_finds_its_profile_in_both_released_places(flags, tmp_path):
    assert (ROOT / "profiles" / "profiles.yml").read_text() == (ROOT / "profiles.yml").read_text()
    fresh = {"COUNTYCAST_BUILD_DIR": tmp_path / "new", "COUNTYCAST_WORK_DATABASE": ":memory:", "DBT_LOG_PATH": tmp_path}
    command = [Path(sys.executable).with_name("dbt"), "debug", "--connection", *flags]
    assert subprocess.run(command, cwd=ROOT, env=os.environ | fresh, capture_output=True).returncode == 0
