"""Records the git commit in the package, so that its builds can name the code that made them."""

import runpy
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class RecordCommit(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory()
        if self.target_name != "wheel" or version == "editable":  # an editable install asks git at each build
            return
        # The package cannot be imported before it is installed, so this one file is run by its path.
        git_commit = runpy.run_path(str(Path(self.root) / "src" / "countycast" / "git_commit.py"))
        record = Path(self.scratch.name) / git_commit["RECORD_NAME"]
        record.write_text(git_commit["of_checkout"](Path(self.root)), "utf-8")
        build_data["force_include"][str(record)] = f"countycast/dbt_project/{record.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
