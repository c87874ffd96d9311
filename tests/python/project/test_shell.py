"""Commands are printed in the form that the user's shell accepts."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import shellingham

from countycast import shell

AWKWARD = ["MN,WI", "my data", "O'Brien's", "$HOME `x` !1", "a&b;c|d", r"back\slash", "(é) #1 @x *", "f('a').show()"]
PRINT_ARGUMENTS = "import json, sys; print(json.dumps(sys.argv[1:]))"


@pytest.mark.parametrize(("program", "kind"), [("bash", shell.POSIX), ("sh", shell.POSIX), ("pwsh", shell.POWERSHELL)])
def test_a_real_shell_hands_over_each_word_unchanged(program, kind, tmp_path):
    if not shutil.which(program):
        pytest.skip(f"{program} is not on the PATH")
    (python := tmp_path / "a python").symlink_to(sys.executable)
    line = shell.join([python, "-c", PRINT_ARGUMENTS, *AWKWARD], kind)
    assert json.loads(subprocess.check_output([program, "-c", line])) == AWKWARD


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("cmd", r'"C:\My Tools\countycast.exe" build --data "R&D" --out C:\out\a.duckdb --states MN,WI'),
        ("powershell", r'& "C:\My Tools\countycast.exe" build --data "R&D" --out C:\out\a.duckdb --states "MN,WI"'),
        ("bash", r"""'C:\My Tools\countycast.exe' build --data "R&D" --out 'C:\out\a.duckdb' --states MN,WI"""),
    ],
)
def test_each_shell_on_windows_gets_its_own_quotes(name, expected, monkeypatch):
    monkeypatch.setattr(shellingham, "detect_shell", lambda: (name, f"{name}.exe"))
    words = [r"C:\My Tools\countycast.exe", "build", "--data", "R&D", "--out", r"C:\out\a.duckdb", "--states", "MN,WI"]
    assert shell.join(words) == expected


def test_the_program_is_named_by_its_path_unless_its_environment_is_activated(monkeypatch):
    scripts = Path(sys.executable).parent
    monkeypatch.chdir(scripts.parent)
    monkeypatch.setenv("PATH", str(scripts))
    assert shell.countycast("checks") == "countycast checks"
    monkeypatch.setenv("PATH", "")
    assert shell.countycast("checks") == f"{scripts.name}/countycast checks"
