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


def _macros(manifest: Manifest, var: Callable[..., object]) -> dict[str, Any]:
    context: dict[str, Any] = {"var": var, "return": _return}
    ours = [macro for macro in manifest.macros.values() if macro.package_name == "countycast"]
    context |= {macro.name: MacroGenerator(macro, context) for macro in ours}
    return context


def _tags(manifest: Manifest) -> set[str]:
    return {tag for node in manifest.nodes.values() if node.resource_type in ("model", "seed") for tag in node.tags}


def idle_tags(manifest: Manifest, settings: dict[str, Any]) -> set[str]:
    """Those that are not asked for. The project's own macro is the judge."""
    values = yaml.safe_load((PROJECT_DIR / "dbt_project.yml").read_bytes())["vars"] | settings
    is_asked_for = _macros(manifest, values.get)["is_asked_for"]
    return {tag for tag in _tags(manifest) if not is_asked_for(tag)}


def skipped(manifest: Manifest, idle: set[str]) -> set[str]:
    """The keys of the nodes that have one of these tags, and of their tests."""
    tagged = {key for key, node in manifest.nodes.items() if idle.intersection(node.tags)}
    tests = {key: node for key, node in manifest.nodes.items() if node.resource_type == "test"}
    return tagged | {key for key, test in tests.items() if tagged.intersection(test.depends_on_nodes)}


def flags(idle: set[str]) -> list[str]:
    """They skip these tags with their tests, and the unit tests, which can say nothing about a build's data."""
    tags = [f"tag:{tag}" for tag in sorted(idle)]
    return ["--exclude", *tags, "resource_type:unit_test", "resource_type:exposure", "--indirect-selection", "eager"]


def unneeded(manifest: Manifest, is_asked_for: Callable[[str], bool]) -> list[str]:
    """A released name: the models that `is_asked_for` does not want, and their tests, but no mart."""
    groups = _macros(manifest, {}.get)["tag_groups"]()

    def is_wanted(tag: str) -> bool:
        return any(map(is_wanted, groups[tag])) if tag in groups else is_asked_for(tag)

    nodes = [manifest.nodes[key] for key in skipped(manifest, {tag for tag in _tags(manifest) if not is_wanted(tag)})]
    return sorted(node.name for node in nodes if node.config.materialized not in ("mart", "seed"))
