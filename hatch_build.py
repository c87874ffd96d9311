"""Tells why a Python is refused. From `requires-python` alone, pip would say only that it is."""

import sys
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class PythonCheck(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if sys.version_info[:2] >= (3, 14):
            sys.exit("countycast needs Python 3.11, 3.12 or 3.13: dbt-core 1.11 pins a mashumaro that crashes on 3.14.")
