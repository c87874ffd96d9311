"""What a release promised, read from that commit itself so that no copy of it can go stale."""

import ast
import io
import re
import shutil
import subprocess
import tarfile

import pytest
from support import ROOT

COMMITS = ("2642880", "306a146", "b9041d9")
COMMIT = COMMITS[0]
COMMANDS = ("main", "build", "export", "fetch", "write_profile", "write_report")  # all the Python that the third offers
WAREHOUSES = ROOT.parent / "shared" / "released"


def check_out(folder, commit=COMMIT):
    archive = shutil.which("git") and subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    if not archive or archive.returncode:
        pytest.skip(f"this checkout's history lacks the released commit {commit}")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


def queries(checkout):
    pages = [checkout / "README.md", *sorted((checkout / "docs").rglob("*.md"))]
    return [query for page in pages for query in re.findall(r"^```sql\n(.*?)^```", page.read_text(), re.S | re.M)]


def _arguments(function):
    names = [argument.arg for argument in function.args.args if argument.arg not in ("self", "cls")]
    return names, len(names) - len(function.args.defaults)


def _definitions(body):
    """Each public name, with its arguments and how many of them are required; None if it takes none."""
    for node in body:
        if isinstance(node, ast.FunctionDef):
            yield node.name, _arguments(node)
        elif isinstance(node, ast.ClassDef):
            fields = [field for field in node.body if isinstance(field, ast.AnnAssign)]
            required = sum(field.value is None for field in fields)
            yield node.name, ([field.target.id for field in fields], required) if fields else None
            methods = [method for method in node.body if isinstance(method, ast.FunctionDef)]
            yield from ((f"{node.name}.{name}", arguments) for name, arguments in _definitions(methods))
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            for target in getattr(node, "targets", None) or [node.target]:
                yield from ((name.id, None) for name in ast.walk(target) if isinstance(name, ast.Name))


def python_names(checkout):
    source = checkout / "src"
    for path in sorted(source.rglob("*.py")):
        module = ".".join(path.relative_to(source).with_suffix("").parts).removesuffix(".__init__")
        for name, arguments in _definitions(ast.parse(path.read_text()).body):
            if not any(part.startswith("_") for part in name.split(".")):
                yield module, name, arguments
