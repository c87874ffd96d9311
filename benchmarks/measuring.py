"""Times a build from outside, by the stages in dbt's log and the memory of its process."""

import os
import re
import subprocess
import sys
import threading
import time
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import psutil

from countycast.project import PROJECT_DIR

STAGES = ("inputs", "preparation", "methods", "validation", "checks", "marts", "tests")
# The first layer of each stage. A stage runs up to the next one listed, in the order of the folders' names.
FIRST_LAYERS = {
    "01": "inputs", "02": "preparation", "11": "methods", "15": "validation", "16": "marts", "17": "checks",
    "any_year": "marts",
}  # fmt: skip
STARTED = re.compile(r"(\d+) of \d+ START (?:test|.*[ .]\w+\.(\w+) )")
FINISHED = re.compile(r"(\d+) of \d+ (?:OK(?! hook)|PASS).* in ([\d.]+)s")


@dataclass
class Measurement:
    seconds: float = 0
    peak_gb: float = 0
    stage_seconds: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    stage_peak_gb: dict[str, float] = field(default_factory=lambda: defaultdict(float))


def stages_of_models() -> dict[str, str]:
    """The stage of each of today's models, by the model's name."""
    return {
        path.stem: FIRST_LAYERS[max(first for first in FIRST_LAYERS if first <= layer.name)]
        for folder in ("models", "python_models")
        for layer in (PROJECT_DIR / folder).iterdir()
        for path in layer.rglob("*.*")
    }


def measure_build(out: Path, *arguments: object, checkout: Path | None = None) -> Measurement:
    """Two models run at once, so the stages' seconds add up to more than the whole.

    With `checkout`, it runs that copy of the project, on this environment's libraries.
    """
    result = Measurement()
    running: dict[str, str] = {}
    stages = stages_of_models()
    command = [sys.executable, "-m", "countycast", "build", "--verbose", "--out", str(out), *map(str, arguments)]
    environment = os.environ | ({"PYTHONPATH": str(checkout / "src")} if checkout else {})
    started = time.monotonic()
    process = psutil.Popen(command, stdout=subprocess.PIPE, text=True, env=environment)

    def read_log() -> None:
        for line in process.stdout:
            if match := STARTED.search(line):
                running[match[1]] = stages.get(match[2], "inputs") if match[2] else "tests"  # a seed is an input
            elif match := FINISHED.search(line):
                result.stage_seconds[running.pop(match[1])] += float(match[2])

    reader = threading.Thread(target=read_log)
    reader.start()
    while process.poll() is None:
        gigabytes = process.memory_info().rss / 1e9
        result.peak_gb = max(result.peak_gb, gigabytes)
        for stage in list(running.values()):
            result.stage_peak_gb[stage] = max(result.stage_peak_gb[stage], gigabytes)
        time.sleep(0.1)
    reader.join()
    if process.returncode:
        sys.exit("The build failed.")
    result.seconds = time.monotonic() - started
    return result


def markdown(header: list[str], rows: list[list[object]]) -> str:
    lines: list[Sequence[object]] = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)
