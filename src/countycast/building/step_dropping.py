"""Drops each step of the `work` database as soon as every model and test that reads it has run.

The nation's steps would otherwise fill the memory, and DuckDB would spill them to disk.
"""

import threading
from typing import Any

from dbt.contracts.graph.manifest import Manifest

from countycast import imports
from countycast.building import selection

# The kind of relation that each materialization makes.
RELATION_KINDS = {"step": "table", "reader": "table", "table": "table", "step_view": "view", "view": "view"}
# These hold no rows of their own, so whatever reads one of them also reads its parents.
HOLDING_NO_ROWS = ("step_view", "view", "ephemeral")
# Every mart reads these without a `ref`, in macros/project/mart_origins.sql.
READ_BY_EVERY_MART = ("settings", "input_files")


class StepDropper:
    """A callback for dbt's events, which drops steps as the nodes that read them finish."""

    def __init__(self, manifest: Manifest, idle_tags: set[str]) -> None:
        skipped = selection.skipped(manifest, idle_tags)
        self.nodes: dict[str, Any] = {key: node for key, node in manifest.nodes.items() if key not in skipped}
        # For each node, the nodes that have yet to read it. It counts as its own reader until it has run.
        self.readers = {key: {key} for key in self.nodes}
        for key in self.nodes:
            for parent in self._parents(key):
                self.readers[parent].add(key)
        self.lock = threading.Lock()

    def _parents(self, key: str) -> set[str]:
        """The nodes of this build that the node `key` reads."""
        return self.nodes.keys() & self.nodes[key].depends_on_nodes

    def _release(self, key: str, reader: str) -> None:
        """Records that `reader` is finished with the node `key`, and drops whatever that leaves with no reader."""
        node, readers = self.nodes[key], self.readers[key]
        readers.discard(reader)
        materialization = node.config.materialized
        is_step = node.resource_type == "model" and node.database == "work" and materialization in RELATION_KINDS
        if not readers and is_step and node.name not in READ_BY_EVERY_MART:
            with imports.Plugin.connection.cursor() as cursor:
                cursor.execute(f"drop {RELATION_KINDS[materialization]} {node.relation_name}")

        # A table needs its parents only until it is built. A view needs them for as long as it has readers.
        is_done_with_parents = not readers if materialization in HOLDING_NO_ROWS else reader == key
        if is_done_with_parents:
            for parent in self._parents(key):
                self._release(parent, key)

    def __call__(self, event: Any) -> None:
        """Releases a node when dbt reports that it has run without an error."""
        if event.info.name == "NodeFinished" and event.data.run_result.status in ("success", "pass", "warn"):
            with self.lock:
                if (key := event.data.node_info.unique_id) in self.nodes:
                    self._release(key, key)
