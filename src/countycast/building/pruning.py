"""Leaves out of a build what does not bear on it, since most of a small build is dbt's work for each node."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any
from unittest.mock import patch

import yaml
from dbt.clients.jinja import MacroGenerator
from dbt.context.base import BaseContext
from dbt.contracts.graph.manifest import Manifest
from dbt.contracts.graph.nodes import ParsedNode
from dbt_common.events.base_types import BaseEvent
from dbt_common.events.event_manager import EventManager

from countycast.project import PROJECT_DIR


def without_spare_parts(manifest: Manifest) -> Manifest:
    manifest.unit_tests.clear()  # they run on fixtures, so they can say nothing about a build's data
    manifest.files.clear()
    manifest.build_parent_and_child_maps()
    return manifest


def unneeded(manifest: Manifest, is_asked_for: Callable[[str], bool]) -> list[str]:
    """The models none of whose tags is asked for, and their tests. Marts are always made."""
    nodes = manifest.nodes
    idle = {
        key
        for key, node in nodes.items()
        if node.resource_type == "model" and node.tags and not any(map(is_asked_for, node.tags))
    }
    tests = [
        node for node in nodes.values() if node.resource_type == "test" and idle.intersection(node.depends_on_nodes)
    ]
    return [node.name for node in (*(nodes[key] for key in idle), *tests) if node.config.materialized != "mart"]


def set_aside_unneeded(manifest: Manifest, settings: dict[str, Any]) -> list[str]:
    """The flags that skip them. The project's own macro judges the tags."""
    values = yaml.safe_load((PROJECT_DIR / "dbt_project.yml").read_bytes())["vars"] | settings
    context: dict[str, Any] = {"var": values.get, "return": BaseContext._return}
    ours = [macro for macro in manifest.macros.values() if macro.package_name == "countycast"]
    context |= {macro.name: MacroGenerator(macro, context) for macro in ours}
    skipped = set(unneeded(manifest, context["is_asked_for"]))
    for node in manifest.nodes.values():
        if node.name in skipped:
            node.fqn = [node.package_name, "unneeded", node.name]  # dbt would search the whole graph for each name
    return ["--exclude", "countycast.unneeded", "--indirect-selection", "empty"] if skipped else []


@contextmanager
def unrecorded() -> Iterator[None]:
    """dbt would fill thousands of debugging events that no log takes, and write SQL files that nobody reads."""
    fill, fire = BaseEvent.__init__, EventManager.fire_event

    def is_heeded(event: Any) -> bool:
        return type(event).__name__ in ("NodeCompiling", "NodeFinished") or event.level_tag() != "debug"

    def fill_if_heeded(event: Any, *arguments: Any, **fields: Any) -> None:
        fill(event, *arguments, **(fields if is_heeded(event) else {}))

    def fire_if_heeded(manager: Any, event: Any, *arguments: Any, **options: Any) -> None:
        if is_heeded(event):
            fire(manager, event, *arguments, **options)

    with (
        patch.object(BaseEvent, "__init__", fill_if_heeded),
        patch.object(EventManager, "fire_event", fire_if_heeded),
        patch.object(ParsedNode, "write_node", lambda *_: None),
    ):
        yield
