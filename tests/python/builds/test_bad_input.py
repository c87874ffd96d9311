"""Whatever is wrong, the build ends in one short message and the earlier warehouse stays as it was."""

import gzip
import shutil

import pandas as pd
import pytest
from support import inspected, plain_history, run, seer_line, write

from countycast.quality import judge, write_data_docs

SEER = "".join(
    seer_line(year, "91001", sex=sex, age=age) for year in range(2000, 2011) for sex in (1, 2) for age in range(19)
)
TABLE = plain_history([2015, 2020], ["91001"])
# One each from a reader, a model and the command line. The models' other refusals are dbt unit tests.
CASES = {
    "garbled line": (
        SEER[:56] + "garbled\r\n" + SEER[56:],
        [],
        "history.dat, line 3: 'garbled' has 7 characters",
    ),
    "launch outside": (SEER, ["--launch-year", "2030"], "--launch-year: 2030 cannot be the launch year"),
    "mistyped year": (SEER, ["--horizon-year", "21oo"], "--horizon-year: '21oo' is not a four-digit year"),
}


@pytest.mark.parametrize(("content", "flags", "message"), CASES.values(), ids=CASES)
def test_bad_input_ends_in_one_message(demo, tmp_path, content, flags, message):
    out = shutil.copy(demo.path, tmp_path / "out.duckdb")
    result = run("build", "--population", write(tmp_path / "history.dat", content), "--out", out, *flags)
    assert result.returncode != 0
    assert message in result.stderr.splitlines()[-1]
    assert len(result.stderr.splitlines()[-1]) < 300 + len(str(tmp_path))
    assert "Traceback" not in result.stdout + result.stderr
    assert out.read_bytes() == demo.path.read_bytes()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["history.dat", "out.duckdb"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (gzip.compress(SEER.encode())[:-200], "history.dat: the archive is cut short"),
        (TABLE.assign(population=-1), "history.dat, line 2: population '-1' is negative"),
        ("", "history.dat: the file is empty"),
        ("colour,size\nred,4\n", "history.dat: countycast does not recognize any column"),
    ],
    ids=["cut gzip", "negative count", "empty file", "unknown layout"],
)
def test_the_readers_other_refusals_are_one_short_line_too(tmp_path, content, message):
    [line] = inspected(write(tmp_path / "history.dat", content), "population")["refusal"].splitlines()
    assert message in line
    assert len(f"error: {line}") < 300 + len(str(tmp_path))


def test_an_expectation_of_severity_error_fails_the_build_and_writes_its_data_docs(tmp_path):
    write(tmp_path / "population" / "history.csv", TABLE)
    write(
        tmp_path / "group_quarters" / "table.csv",
        pd.DataFrame(TABLE[TABLE.year == 2020]).assign(population=99999),
    )
    result = run("build", "--data", tmp_path, "--out", tmp_path / "out.duckdb", "--data-docs", tmp_path / "site")
    assert result.returncode == 1
    assert "exceeds a county's whole population" in result.stderr.splitlines()[-1]
    assert not (tmp_path / "out.duckdb").exists()
    assert "group_quarters_above_population" in (tmp_path / "site" / "index.html").read_text()


def test_great_expectations_fails_the_rows_that_the_findings_name(tmp_path):
    measures = pd.DataFrame({"check_name": "sex_ratio", "subject": list("abcd"), "value": [69.9, 70, 200, 201]})
    assert " This affects d (201 males) and a (70 males). " in judge(measures, None).detail.item()
    assert write_data_docs(measures, tmp_path) == {"sex_ratio": 2}
