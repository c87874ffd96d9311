"""The project as dbt's own command builds it: alone, in part, beside a user's project, and as a package."""

import json
import re
import shutil
import textwrap

import pytest
import yaml
from lineage import check_conventions, check_layers, models_of
from support import DEMO, PUBLISHED, ROOT, Warehouse, assert_same_rows, blocks, command_in, make_checkout, shell, write

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("bare_dbt")]
PROJECT = ("demo", "macros", "models", "python_models", "seeds", "tests")


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """After the example workflow's commands, which are the one run of the unit tests."""
    folder = tmp_path_factory.mktemp("workflow")
    make_checkout(folder / "countycast", *PROJECT)
    shutil.copytree(DEMO, folder / "data")
    shutil.copytree(ROOT / "examples" / "own_models", folder / "own_models")
    for step in yaml.safe_load((ROOT / "examples" / "workflow.yml").read_text())["jobs"]["build"]["steps"]:
        if "run" in step and step["name"] != "Install":
            shell(f"unset DBT_EXCLUDE_RESOURCE_TYPES\n{step['run']}", folder / step.get("working-directory", ""))
    return folder / "countycast"


def test_bare_dbt_with_every_method_gives_the_commands_warehouse(checkout, demo):
    bare = Warehouse(checkout / "target" / "countycast.duckdb")
    columns = f"select schema_name, table_name, column_name, data_type, comment {PUBLISHED} order by 1, 2, column_index"
    assert bare.rows(columns) == demo.rows(columns)
    for (table,) in demo.rows(f"select distinct schema_name || '.' || table_name {PUBLISHED}"):
        # Only the build's own time, place and name may differ.
        of_the_build = "buil.*|citation|command|data|git_commit|input_file.*"
        own = f"key not similar to '{of_the_build}'" if table == "marts.build_info" else "true"
        assert_same_rows(demo, bare, table, own)


def test_bare_dbt_records_its_command(checkout):
    info = dict(Warehouse(checkout / "target" / "countycast.duckdb").rows("from marts.build_info"))
    assert info["command"] == 'dbt build --vars "{data: ../data}"'


def test_a_users_own_models_read_the_marts_and_the_age_macros(checkout, demo):
    own = Warehouse(checkout.parent / "own_models" / "own_models.duckdb")
    assert own.rows("select count(*), min(places) >= 0, max(places) > 1000 from care_places") == [(36 * 17, True, True)]
    of_past_trends = "(method, scenario) = ('ensemble', 'uncontrolled')"
    children = f"select sum(population) from marts.age_band(2032, 5, 17) where {of_past_trends}"
    assert own.value("select sum(population) from school_age") == pytest.approx(demo.value(children))


def test_the_lineage_flows_one_way_and_dbt_knows_each_marts_key(checkout):
    shell(f"{command_in('docs/settings.md', 'dbt docs generate')} --no-compile", checkout)  # the build compiled all
    manifest = json.loads((checkout / "target" / "manifest.json").read_text())
    check_layers(manifest)
    check_conventions(manifest)
    assert "model.countycast.projections" in json.loads((checkout / "target" / "catalog.json").read_text())["nodes"]
    marts = {node["name"]: node for node in manifest["nodes"].values() if node["config"]["materialized"] == "mart"}
    keyless = {name for name in marts if not marts[name]["primary_key"]}
    assert keyless == {"adjustment_steps", "cautions", "county_shapes", "data_checks"}
    for name, node in marts.items():
        if node["primary_key"]:
            assert f"Key: {', '.join(node['constraints'][0]['columns'])}" in node["description"], name


def test_a_partial_build_with_other_vars_fails_and_leaves_the_marts_as_they_were(checkout):
    printed = shell(f"! {command_in('docs/settings.md', 'dbt build --vars')} --select +county_projections", checkout)
    assert "Failure in test marts_share_their_settings_and_inputs" in printed
    assert " ERROR=1 " in printed
    bare = Warehouse(checkout / "target" / "countycast.duckdb")
    assert bare.value("select max(year) from marts.county_projections") == 2100


def test_each_selector_and_each_link_of_the_overview_finds_its_models(checkout):
    manifest = json.loads((checkout / "target" / "manifest.json").read_text())
    folders = {".".join(node["fqn"][1:end]) for node in models_of(manifest).values() for end in (2, 3)}
    overview = manifest["docs"]["doc.countycast.__overview__"]["block_contents"]
    linked = set(re.findall(r"g_i=(?:source:inputs%20)?([\w.]+)\)", overview))
    assert {folder for folder in folders if "." not in folder} <= linked <= folders
    selected = set(re.findall(r"\+([\w.]+)[,\]\n]", (checkout / "selectors.yml").read_text()))
    assert set() < selected <= folders
    listed = shell(f"{command_in('docs/settings.md', 'dbt ls --selector')} --quiet", checkout)
    assert "ensemble_projection" in listed
    assert "source:countycast.inputs.population" in listed
    assert "hamilton_perry" not in listed


@pytest.mark.parametrize(
    ("selection", "refusal"),
    [("+counties", "Failure in test marts_share_their_settings_and_inputs"), ("counties", "The code has changed")],
)
def test_a_partial_build_after_a_change_to_the_code_fails(checkout, tmp_path, selection, refusal):
    copy = shutil.copytree(checkout.parent, tmp_path / "copy", symlinks=True) / "countycast"
    command = f"dbt build --vars '{{data: ../data}}' --select {selection}"
    shell(command, copy)
    model = copy / "models" / "marts" / "counties.sql"
    model.write_text(f"{model.read_text()}limit 1")
    assert refusal in shell(f"! {command}", copy)
    assert Warehouse(copy / "target" / "countycast.duckdb").value("select count(*) from marts.counties") == 36


def test_the_manuals_example_of_a_new_mart_builds(checkout, tmp_path):
    copy = shutil.copytree(checkout.parent, tmp_path / "copy", symlinks=True) / "countycast"
    page = (ROOT / "docs" / "contributing.md").read_text()
    for language, name in (("sql", "older_people.sql"), ("yaml", "_older_people.yml")):
        [block] = re.findall(rf"^ +```{language}\n(.*?)^ +```", page, re.DOTALL | re.MULTILINE)
        write(copy / "models" / "marts" / name, textwrap.dedent(block))
    shell("dbt run --select older_people", copy)
    built = Warehouse(copy / "target" / "countycast.duckdb")
    chosen = "(method, scenario, year) = ('ensemble', 'SSP2', 2050)"
    assert built.value(f"select sum(people) from marts.older_people where {chosen}") == pytest.approx(
        built.value(f"select sum(population) from marts.projections where {chosen} and age_start >= 65")
    )
    assert "ERROR=1" in shell("! dbt test --select marts_share_their_settings_and_inputs", copy)  # two versions of code


def test_as_a_package_it_builds_in_the_users_own_graph(tmp_path, demo):
    make_checkout(tmp_path / "countycast", *PROJECT)
    folder = shutil.copytree(ROOT / "examples" / "as_package", tmp_path / "as_package")
    shell("".join(blocks(ROOT / "docs" / "own-project.md", "sh")), folder)
    older = "from marts.age_band(2032, 62, 85) where (method, scenario) = ('ensemble', 'uncontrolled')"
    assert Warehouse(folder / "target" / "countycast.duckdb").value(
        "select sum(population) from older_people"
    ) == pytest.approx(demo.value(f"select sum(population) {older}"))


def test_a_fresh_clone_builds_one_mart_and_dbts_own_materializations_are_whole(tmp_path):
    checkout = make_checkout(tmp_path, *PROJECT)
    shell("dbt build --select +county_projections --vars '{methods: [ensemble], horizon_year: 2030}'", checkout)
    hook = "post_hook='create table work.main.hooked_{0} as select 1'"
    for kind in ("view", "step_view", "table", "step"):
        model = f"{{{{ config(materialized='{kind}', {hook.format(kind)}) }}}} select 1 as one -- a closing comment"
        write(checkout / "models" / f"own_{kind}.sql", model)
    shell("dbt run --select 'own_view own_step_view own_table own_step'", checkout)
    hooked = "select count(*) from duckdb_tables() where table_name like 'hooked%'"
    assert Warehouse(checkout / "target" / "work.duckdb").value(hooked) == 4
    broken = {"config": {"contract": {"enforced": True}}, "columns": [{"name": "other", "data_type": "int"}]}
    write(
        checkout / "models" / "own.yml",
        yaml.safe_dump({"models": [{"name": f"own_{kind}", **broken} for kind in ("table", "step")]}),
    )
    assert "ERROR=2" in shell("! dbt run --select 'own_table own_step'", checkout)
    write(checkout / "models" / "marts" / "areas.sql", "select 'A' as area_name, '91001' as county_fips from range(2)")
    assert "Two rows of the mart areas have the same key" in shell("! dbt run --select areas", checkout)
