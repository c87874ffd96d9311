"""Times today's code against an earlier commit's, side by side. The figures are in docs/performance.md."""

import argparse
import shlex
import subprocess
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.measuring import markdown, measure_build
from benchmarks.speed import MAIN_JOB

ONE_STATE = ("--methods", "blend", "--backtest-years", "none")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("--data", help="a data directory (default: the demo)")
    parser.add_argument("--state-history", type=Path, metavar="FILE", help="one state's history, to time as well")
    parser.add_argument("--job", metavar="FLAGS", help="time a build with these flags, in place of the main job")
    parser.add_argument("--runs", type=int, default=1, help="how many times each, in turns; the median is given")
    arguments = parser.parse_args()
    data = ["--data", arguments.data] if arguments.data else []
    jobs: dict[str, tuple[object, ...]] = {}
    if arguments.state_history:
        jobs["one state"] = ("--population", arguments.state_history, *ONE_STATE)
    if arguments.job:
        jobs[f"`{arguments.job}`"] = tuple(shlex.split(arguments.job))
    else:
        jobs["the main job with `--compact`"] = (*MAIN_JOB, "--compact")

    rows: list[list[object]] = []
    with tempfile.TemporaryDirectory() as scratch:
        earlier, out = Path(scratch), Path(scratch) / "out.duckdb"
        archive = subprocess.check_output(["git", "archive", arguments.commit])
        subprocess.run(["tar", "-x", "-C", earlier], input=archive, check=True)
        for name, job in jobs.items():
            for checkout in (earlier, None):  # on the demo, to fill the cache
                shape = ["--compact"] * ("--compact" in job)
                measure_build(out, *ONE_STATE, "--horizon-year", 2025, *shape, checkout=checkout)
            pairs = [
                [measure_build(out, *data, *job, checkout=checkout).seconds for checkout in (earlier, None)]
                for _ in range(arguments.runs)
            ]
            then, now = map(median, zip(*pairs, strict=True))
            rows.append([name, f"{then:.0f}", f"{now:.0f}", f"{then / now:.2f}", f"{out.stat().st_size / 1e6:,.0f}"])
    print(markdown(["job", f"seconds at {arguments.commit}", "seconds now", "times faster", "MB now"], rows))


if __name__ == "__main__":
    main()
