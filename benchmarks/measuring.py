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

STAGES = {
    "seeds": "staging", "staging": "staging", "core": "core", "methods": "methods", "validation": "validation",
    "checks": "checks", "summaries": "marts", "rates": "marts", "narrow_tables": "marts", "marts": "marts",
}  # fmt: skip
STARTED = re.compile(r"(\d+) of \d+ START (?:test|.*[ .](\w+)\.\w+ )")
FINISHED = re.compile(r"(\d+) of \d+ (?:OK(?! hook)|PASS).* in ([\d.]+)s")


@dataclass
class Measurement:
    seconds: float = 0
    peak_gb: float = 0
    stage_seconds: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    stage_peak_gb: dict[str, float] = field(default_factory=lambda: defaultdict(float))


def measure_build(out: Path, *arguments: object, checkout: Path | None = None) -> Measurement:
    """Two models run at once, so the stages' seconds add up to more than the whole.

    With `checkout`, it runs that copy of the project, on this environment's libraries.
    """
    result = Measurement()
    running: dict[str, str] = {}
    command = [sys.executable, "-m", "countycast", "build", "--verbose", "--out", str(out), *map(str, arguments)]
    environment = os.environ | ({"PYTHONPATH": str(checkout / "src")} if checkout else {})
    started = time.monotonic()
    process = psutil.Popen(command, stdout=subprocess.PIPE, text=True, env=environment)

    def read_log() -> None:
        for line in process.stdout:
            if match := STARTED.search(line):
                running[match[1]] = STAGES[match[2]] if match[2] else "tests"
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
