"""Leaves out of a build what does not bear on it, since most of a small build is dbt's work for each node."""

from collections.abc import Callable
from typing import Any, NoReturn

import yaml
from dbt.clients.jinja import MacroGenerator
from dbt.contracts.graph.manifest import Manifest
from dbt_common.exceptions.macros import MacroReturn

from countycast.project import PROJECT_DIR


def _return(value: object) -> NoReturn:
    raise MacroReturn(value)


def idle_tags(manifest: Manifest, settings: dict[str, Any]) -> set[str]:
    """Those that are not asked for. The project's own macro is the judge."""
    values = yaml.safe_load((PROJECT_DIR / "dbt_project.yml").read_bytes())["vars"] | settings
    context: dict[str, Any] = {"var": values.get, "return": _return}
    ours = [macro for macro in manifest.macros.values() if macro.package_name == "countycast"]
    context |= {macro.name: MacroGenerator(macro, context) for macro in ours}
    tags = {tag for node in manifest.nodes.values() if node.resource_type in ("model", "seed") for tag in node.tags}
    return {tag for tag in tags if not context["is_asked_for"](tag)}


def flags(idle: set[str]) -> list[str]:
    """They skip these tags with their tests, and the unit tests, which can say nothing about a build's data."""
    tags = [f"tag:{tag}" for tag in sorted(idle)]
    return ["--exclude", *tags, "resource_type:unit_test", "resource_type:exposure", "--indirect-selection", "eager"]


def unneeded(manifest: Manifest, is_asked_for: Callable[[str], bool]) -> list[str]:
    """A released name: the models none of whose tags is asked for, and their tests, but no mart."""
    nodes = manifest.nodes
    idle = {
        key: node
        for key, node in nodes.items()
        if node.resource_type == "model" and node.tags and not any(map(is_asked_for, node.tags))
    }
    tests = [node for node in nodes.values() if node.resource_type == "test" and idle.keys() & node.depends_on_nodes]
    return [node.name for node in (*idle.values(), *tests) if node.config.materialized != "mart"]
