"""Writes commands for the user to paste, in the form that their shell accepts."""

import os
import re
import shlex
import shutil
import sys
import sysconfig
from collections.abc import Iterable
from pathlib import Path

import shellingham

POSIX, POWERSHELL, CMD = "posix", "powershell", "cmd"
SHELLS = {"powershell": POWERSHELL, "pwsh": POWERSHELL, "cmd": CMD}  # any other, such as Git Bash, quotes like sh
# A backslash is an escape only in a POSIX shell, and a comma makes a list only in PowerShell.
NEEDS_NO_QUOTES = {POSIX: r"[\w./:=+,-]+", POWERSHELL: r"[\w./:=+\\-]+", CMD: r"[\w./:=+,\\-]+"}
SPECIAL_IN_DOUBLE_QUOTES = {POSIX: r'["$`\\!]', POWERSHELL: r'["$`]'}


def in_use() -> str:
    """The kind of shell that started this program."""
    try:
        name, _path = shellingham.detect_shell()
    except shellingham.ShellDetectionFailure:
        return CMD if os.name == "nt" else POSIX
    return SHELLS.get(name, POSIX)


def _quoted(word: str, shell: str) -> str:
    if re.fullmatch(NEEDS_NO_QUOTES[shell], word):
        return word
    if shell == CMD:  # which has no other kind of quotes
        return '"' + word.replace('"', '""') + '"'
    if not re.search(SPECIAL_IN_DOUBLE_QUOTES[shell], word):
        return f'"{word}"'
    return shlex.quote(word) if shell == POSIX else "'" + word.replace("'", "''") + "'"


def join(words: Iterable[str | Path], shell: str | None = None) -> str:
    """A program and its arguments as one line, for this kind of shell or else for the one in use."""
    shell = shell or in_use()
    program, *arguments = (_quoted(str(word), shell) for word in words)
    if shell == POWERSHELL and program[0] in "\"'":
        program = f"& {program}"  # or PowerShell would print the quoted name, and not run it
    return " ".join([program, *arguments])


def _shortest_name(program: Path) -> str:
    """The program's bare name if the PATH leads to it, as in an activated environment. Otherwise its path."""
    if (found := shutil.which(program.name)) and Path(found).parent.resolve() == program.parent.resolve():
        return program.name.removesuffix(".exe")
    if program.parent != Path.cwd() and program.is_relative_to(Path.cwd()):
        return str(program.relative_to(Path.cwd()))
    return str(program)


def python(*arguments: str | Path) -> str:
    """A command for the Python that is running now."""
    return join([_shortest_name(Path(sys.executable)), *arguments])


def countycast(*arguments: str | Path) -> str:
    """A command for this installation of countycast, whether or not its environment is activated."""
    if script := shutil.which("countycast", path=sysconfig.get_path("scripts")):
        return join([_shortest_name(Path(script)), *arguments])
    return python("-m", "countycast", *arguments)
