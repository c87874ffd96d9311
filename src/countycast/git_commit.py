"""Finds the git commit of a checkout. It imports nothing of the package, since hatch_build.py runs it too."""

import shutil
import subprocess
from pathlib import Path

RECORD_NAME = "git_commit.txt"  # a package has no git history, so it carries its commit in this file


def of_checkout(root: Path) -> str:
    """The commit's hash, followed by `-dirty` if tracked files have changed. Empty if `root` is not a checkout."""
    # Without this test, git would answer for any repository that the folder happens to lie in.
    if not (root / ".git").exists() or not shutil.which("git"):
        return ""
    command = ["git", "describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"]
    return subprocess.run(command, cwd=root, capture_output=True, text=True, check=False).stdout.strip()
