"""The writer of rows keeps text as text."""

import csv
import json

import pytest

from bbs_verify import InputError, State
from bbs_verify.reports.rows import Mathematics, write_rows

HEADINGS = ["=1+1", "<b>|x"]
ROWS = [
    [r"*\input{x}%", -1],
    [State("0011"), 2],
    [Mathematics("q^10", "q^{10}"), None],
    [(2, 1), 3],
]


def test_csv():
    read = csv.reader(write_rows(HEADINGS, ROWS, "csv").split("\n"), quoting=csv.QUOTE_NONNUMERIC)
    assert list(read)[:3] == [["'=1+1", "<b>|x"], [r"*\input{x}%", -1], ["0011", 2]]


def test_markdown_and_latex():
    assert write_rows(HEADINGS, ROWS, "markdown").startswith(r"| \=1+1 | &lt;b&gt;\|x |")
    latex = write_rows(HEADINGS, ROWS, "latex")
    assert r"\input" not in latex
    assert "\n  *" not in latex
    assert r"$q^{10}$ &  \\" in latex


def test_json():
    rows = json.loads(write_rows(["a", "b"], ROWS, "json"))
    assert [row["a"] for row in rows[1:]] == ["0011", "q^10", [2, 1]]


def test_no_rows_and_no_such_format():
    assert write_rows(["a", "b"], [], "text") == "a  b"
    with pytest.raises(InputError, match="no format"):
        write_rows(["a"], [], "html")
