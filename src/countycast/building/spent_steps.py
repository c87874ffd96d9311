"""Drops each step once nothing is left to read it. The nation's steps would otherwise fill the memory, and spill."""

import threading
from typing import Any

from dbt.contracts.graph.manifest import Manifest

from countycast import imports
from countycast.building import selection

STEPS = {"step": "table", "reader": "table", "table": "table", "step_view": "view", "view": "view"}
LAZY = ("step_view", "view", "ephemeral")  # whatever reads one of these reads its parents
READ_BY_EVERY_MART = ("settings", "input_files")  # in macros/marts_made.sql


class SpentSteps:
    """A callback for dbt's events."""

    def __init__(self, manifest: Manifest, idle_tags: set[str]) -> None:
        skipped = selection.skipped(manifest, idle_tags)
        self.nodes: dict[str, Any] = {key: node for key, node in manifest.nodes.items() if key not in skipped}
        # A node stands among its own readers until it has run.
        self.readers = {key: {key} for key in self.nodes}
        for key in self.nodes:
            for parent in self._parents(key):
                self.readers[parent].add(key)
        self.lock = threading.Lock()

    def _parents(self, key: str) -> set[str]:
        return self.nodes.keys() & self.nodes[key].depends_on_nodes

    def _release(self, key: str, reader: str) -> None:
        node, readers = self.nodes[key], self.readers[key]
        readers.discard(reader)
        kind = node.config.materialized
        is_step = node.resource_type == "model" and node.database == "work" and kind in STEPS
        if not readers and is_step and node.name not in READ_BY_EVERY_MART:
            with imports.Plugin.connection.cursor() as cursor:
                cursor.execute(f"drop {STEPS[kind]} {node.relation_name}")
        is_done_with_parents = not readers if kind in LAZY else reader == key
        if is_done_with_parents:
            for parent in self._parents(key):
                self._release(parent, key)

    def __call__(self, event: Any) -> None:
        if event.info.name == "NodeFinished" and event.data.run_result.status in ("success", "pass", "warn"):
            with self.lock:
                if (key := event.data.node_info.unique_id) in self.nodes:
                    self._release(key, key)
