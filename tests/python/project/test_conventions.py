"""Conventions of the dbt project that can be read from its files, with no build."""

import re
import runpy
from unittest.mock import MagicMock

import pytest
import yaml
from support import ROOT

from countycast import frames
from countycast.inputs import recognition, staging
from countycast.project import FOLDERS

MODEL_FILES = [path for folder in ("models", "python_models") for path in sorted((ROOT / folder).rglob("*.*"))]
READERS = [path for path in MODEL_FILES if path.suffix == ".py" and "stage(" in path.read_text()]


def test_every_model_and_macro_opens_by_saying_what_it_is_for():
    paths = [path for path in [*MODEL_FILES, *(ROOT / "macros").rglob("*.sql")] if path.suffix in (".sql", ".py")]
    opening = re.compile(r'-- (?!depends_on)|\{#|"""')
    assert len(paths) > 400
    assert [path.name for path in paths if not opening.match(path.read_text())] == []


def test_tags_are_set_only_in_the_projects_file():
    paths = [path for path in [*MODEL_FILES, ROOT / "seeds" / "_seeds.yml"] if path.suffix in (".sql", ".py", ".yml")]
    assert [path.name for path in paths if re.search(r"\btags *[:=]", path.read_text())] == []


def test_only_the_ensembles_own_models_test_for_its_name():
    paths = [path for path in [*MODEL_FILES, *(ROOT / "macros").rglob("*.sql")] if path.suffix == ".sql"]
    assert {path.parent.name for path in paths if "'ensemble'" in path.read_text()} == {"ensemble"}


def test_each_input_folder_is_a_source():
    [source] = yaml.safe_load(next(path for path in MODEL_FILES if path.name == "_sources.yml").read_text())["sources"]
    assert [table["name"] for table in source["tables"]] == list(FOLDERS)


@pytest.mark.parametrize("reader", READERS, ids=lambda path: path.stem)
def test_a_reader_has_the_source_of_every_folder_that_its_layouts_may_lie_in(reader, monkeypatch):
    """Otherwise a file would be recognized, and then never read."""
    dbt, stage = MagicMock(), MagicMock()
    monkeypatch.setattr(staging, "stage", stage)
    monkeypatch.setattr(staging, "lacks_states", MagicMock())
    monkeypatch.setattr(frames, "only_row", MagicMock())
    runpy.run_path(str(reader))["model"](dbt, None)
    layouts = [recognition.EVERY_LAYOUT[name] for name in stage.call_args.args[1]]
    folders = {folder for layout in layouts for folder in layout.folders.split()}
    assert {call.args[1] for call in dbt.source.call_args_list} == folders != set()
