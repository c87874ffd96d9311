"""Times today's code against an earlier commit's, side by side. The figures are in docs/performance.md."""

import argparse
import subprocess
import tempfile
from pathlib import Path

from benchmarks.measuring import markdown, measure_build
from benchmarks.speed import MAIN_JOB

ONE_STATE = ("--methods", "blend", "--backtest-years", "none")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("--data", help="a data directory (default: the demo)")
    parser.add_argument("--state-history", type=Path, metavar="FILE", help="one state's history, to time as well")
    arguments = parser.parse_args()
    data = ["--data", arguments.data] if arguments.data else []
    # For each job, the flags that only today's code is given.
    jobs: dict[tuple[object, ...], dict[str, list[str]]] = {}
    if arguments.state_history:
        jobs["--population", arguments.state_history, *ONE_STATE] = {"one state": []}
    jobs[MAIN_JOB] = {"the main job": [], "the main job with `--compact`": ["--compact"]}

    rows: list[list[object]] = []
    with tempfile.TemporaryDirectory() as scratch:
        earlier, out = Path(scratch), Path(scratch) / "out.duckdb"
        archive = subprocess.check_output(["git", "archive", arguments.commit])
        subprocess.run(["tar", "-x", "-C", earlier], input=archive, check=True)
        for job, variants in jobs.items():
            then = measure_build(out, *data, *job, checkout=earlier).seconds
            for name, flags in variants.items():
                measure_build(out, *ONE_STATE, "--horizon-year", 2025, *flags)  # on the demo, to fill the cache
                now = measure_build(out, *data, *job, *flags).seconds
                rows.append(
                    [name, f"{then:.0f}", f"{now:.0f}", f"{then / now:.1f}", f"{out.stat().st_size / 1e6:,.0f}"]
                )
    print(markdown(["job", f"seconds at {arguments.commit}", "seconds now", "times faster", "MB now"], rows))


if __name__ == "__main__":
    main()
