from types import SimpleNamespace

import duckdb

from countycast import imports
from countycast.building.step_dropping import StepDropper

# Each node's kind, tags and parents.
GRAPH = {
    "people": ("step", [], []),
    "summed": ("step_view", [], ["people"]),
    "published": ("mart", [], ["summed"]),
    "skipped": ("step", ["idle"], ["people"]),
    "checked": ("test", [], ["people"]),
}


def node(name, kind, tags, parents):
    return SimpleNamespace(
        name=name,
        relation_name=name,
        tags=tags,
        depends_on_nodes=parents,
        config=SimpleNamespace(materialized=kind),
        resource_type="test" if kind == "test" else "model",
        database="countycast" if kind == "mart" else "work",
    )


def test_a_step_stays_until_its_tests_and_the_readers_of_its_views_have_run(monkeypatch):
    connection = duckdb.connect()
    connection.execute(
        "create table people as select 1; create view summed as from people; create table published (a int)"
    )
    monkeypatch.setattr(imports.Plugin, "connection", connection)
    dropper = StepDropper(SimpleNamespace(nodes={name: node(name, *facts) for name, facts in GRAPH.items()}), {"idle"})
    left = []
    for name in ("people", "summed", "checked", "published"):
        data = SimpleNamespace(run_result=SimpleNamespace(status="success"), node_info=SimpleNamespace(unique_id=name))
        dropper(SimpleNamespace(info=SimpleNamespace(name="NodeFinished"), data=data))
        left.append(len(connection.sql("show tables").fetchall()))
    assert left == [3, 3, 3, 1]
