"""Chooses the models that a build can skip, since most of a small build's time is dbt's work for each node.

A model's tag says what it is needed for. An *idle* tag is one that the settings do not ask for.
"""

from collections.abc import Callable
from typing import Any, NoReturn

import yaml
from dbt.clients.jinja import MacroGenerator
from dbt.contracts.graph.manifest import Manifest
from dbt_common.exceptions.macros import MacroReturn

from countycast.project import PROJECT_DIR


def _return(value: object) -> NoReturn:
    """dbt's `return`, by which a macro gives a value that is not text."""
    raise MacroReturn(value)


def _macros(manifest: Manifest, var: Callable[..., object]) -> dict[str, Any]:
    """The project's macros by name, as Python functions. They read the settings by calling `var`."""
    context: dict[str, Any] = {"var": var, "return": _return}
    ours = [macro for macro in manifest.macros.values() if macro.package_name == "countycast"]
    context |= {macro.name: MacroGenerator(macro, context) for macro in ours}
    return context


def _tags(manifest: Manifest) -> set[str]:
    """Every tag that a model or a seed has."""
    return {tag for node in manifest.nodes.values() if node.resource_type in ("model", "seed") for tag in node.tags}


def idle_tags(manifest: Manifest, settings: dict[str, Any]) -> set[str]:
    """The tags that these settings do not ask for, as the project's own macro is_asked_for decides."""
    values = yaml.safe_load((PROJECT_DIR / "dbt_project.yml").read_bytes())["vars"] | settings
    is_asked_for = _macros(manifest, values.get)["is_asked_for"]
    return {tag for tag in _tags(manifest) if not is_asked_for(tag)}


def skipped(manifest: Manifest, idle: set[str]) -> set[str]:
    """The unique IDs of the nodes that have an `idle` tag, and of the tests that read them."""
    tagged = {key for key, node in manifest.nodes.items() if idle.intersection(node.tags)}
    tests = {key: node for key, node in manifest.nodes.items() if node.resource_type == "test"}
    return tagged | {key for key, test in tests.items() if tagged.intersection(test.depends_on_nodes)}


def flags(idle: set[str]) -> list[str]:
    """dbt's flags that skip the `idle` tags with their tests. Unit tests are skipped too: they use no real data."""
    tags = [f"tag:{tag}" for tag in sorted(idle)]
    return ["--exclude", *tags, "resource_type:unit_test", "resource_type:exposure", "--indirect-selection", "eager"]


def unneeded(manifest: Manifest, is_asked_for: Callable[[str], bool]) -> list[str]:
    """The names of the models whose tags `is_asked_for` turns down, and of their tests, but of no mart or seed.

    The build does not use this. It is kept because an earlier release offered it.
    """
    groups = _macros(manifest, {}.get)["tag_groups"]()

    def is_wanted(tag: str) -> bool:
        return any(map(is_wanted, groups[tag])) if tag in groups else is_asked_for(tag)

    nodes = [manifest.nodes[key] for key in skipped(manifest, {tag for tag in _tags(manifest) if not is_wanted(tag)})]
    return sorted(node.name for node in nodes if node.config.materialized not in ("mart", "seed"))
