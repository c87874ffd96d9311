"""What a release promised, read from that commit itself so that no copy of it can go stale."""

import ast
import gzip
import io
import re
import shutil
import subprocess
import tarfile

import pytest
from support import ROOT, Warehouse, write

COMMITS = ("2642880", "306a146", "b9041d9", "2277224")
COMMIT = COMMITS[0]
# From the third release on, the only Python that is offered is each command's function, and `connect` with its result.
COMMANDS = ("main", "build", "compare", "export", "fetch", "inspect", "publish", "write_profile", "write_report")
CONNECTING = ("connect", "Warehouse", "Warehouse.table", "Warehouse.sql", "Warehouse.close")
# A value for each argument that a stored macro may have.
ARGUMENTS = {
    "in_year": "2032", "first_age": "5", "last_age": "17", "first_ages": "[5]", "last_ages": "[17]",
    "first_years": "[2025]", "last_years": "[2035]", "county_codes": "['92007']",
}  # fmt: skip
WAREHOUSES = ROOT.parent / "shared" / "released"


def check_out(folder, commit=COMMIT):
    archive = shutil.which("git") and subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    if not archive or archive.returncode:
        pytest.skip(f"this checkout's history lacks the released commit {commit}")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


def warehouse(commit, folder):
    """That release's warehouse of its demo, unpacked into the folder."""
    if not (packed := WAREHOUSES / f"{commit}.duckdb.gz").exists():
        pytest.skip("the released warehouses are not at ../shared/released")
    return Warehouse(write(folder / f"released_{commit}.duckdb", gzip.decompress(packed.read_bytes())))


def macro_calls(stored):
    """A call of each macro in the warehouse, by the macro's name."""
    macros = stored.rows("select function_name, parameters from duckdb_functions() where not internal order by 1")
    return {name: f"marts.{name}({', '.join(ARGUMENTS[each] for each in parameters)})" for name, parameters in macros}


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
