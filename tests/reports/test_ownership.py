import json
import os
from pathlib import Path

import pytest

from bbs_verify import InputError
from bbs_verify.reports.ownership import check_replaceable, is_ours

STORED = Path(__file__).parents[1] / "release/stored"


def test_the_releases_files_are_ours_also_with_windows_line_ends(tmp_path):
    files = [path for path in (STORED / "mine").rglob("*") if path.is_file()]
    files += (STORED / "formats").iterdir()
    assert {path.suffix for path in files} == {
        *(".json", ".smt2", ".md", ".html", ".tex", ".csv", ".xml")
    }
    for path in files:
        (tmp_path / path.name).write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
        assert is_ours(path) and is_ours(tmp_path / path.name), path


def test_results_are_ours_when_laid_out_anew_or_in_conflict_but_not_when_newer(tmp_path):
    text, path = (STORED / "mine/results.json").read_text("utf-8"), tmp_path / "results.json"
    for changed, ours in [
        (json.dumps(json.loads(text), sort_keys=True), True),
        (text.replace(' "max_n"', '<<<<<<< HEAD\n "max_n"', 1), True),
        (text.replace('"schema": 1', '"schema": 3'), False),
        ('{"schema": 1, "claims": ["flood"]}', False),
    ]:
        path.write_text(changed, "utf-8")
        assert is_ours(path) == ours


def test_an_empty_file_gives_way_and_a_dangling_link_does_not(tmp_path):
    (tmp_path / "summary.md").touch()
    check_replaceable(tmp_path / "summary.md")
    os.symlink(tmp_path / "unmounted", tmp_path / "index.html")
    with pytest.raises(InputError, match="did not write"):
        check_replaceable(tmp_path / "index.html")
