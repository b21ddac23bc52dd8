import copy
import json
import random

import pytest

from bbs_verify import InputError
from bbs_verify.reports.folder import FORMATS
from bbs_verify.results.baselines import compare
from bbs_verify.results.storage import read_results, results_text


@pytest.fixture
def read(tmp_path):
    def read(content):
        if not isinstance(content, bytes):
            content = (content if isinstance(content, str) else json.dumps(content)).encode()
        (tmp_path / "results.json").write_bytes(content)
        return read_results(tmp_path / "results.json")

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_results_come_back_however_they_were_saved(read, results, encoding):
    assert read(results_text(results).replace("\n", "\r\n").encode(encoding)) == results


def test_an_outcome_takes_one_line(results):
    assert '    "fuzz": {"outcome": "passed", "cases": 200, "longest": 632},\n' in results_text(
        results
    )


def test_a_minimal_record_with_unknown_fields_renders_and_compares(read, results):
    record = {"id": "rho-shift", "expected": "holds", "verdict": "checked", "engines": {}, "new": 1}
    minimal = read({"schema": 1, "max_n": 4, "later": [], "claims": [record]})
    assert all("rho-shift" in "".join(render(minimal).values()) for render in FORMATS.values())
    assert not compare(minimal, results).of("worse")
    assert compare(results, minimal).of("worse")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ('{"schema": 1,\n "max_n"', "line 2: not JSON"),
        ('{\n<<<<<<< HEAD\n"schema": 1}', "line 2: a merge conflict"),
        ("[]", "not a results file"),
        ('{"schema": 3}', "has schema 3.*newer"),
        ('{"schema": true}', "schema should be"),
        ('{"schema": 1, "max_n": 4}', "claims is missing"),
        ('{"schema": 1, "max_n": "4", "claims": []}', 'max_n should be a whole number, not "4"'),
        ('{"schema": 1, "max_n": NaN, "claims": []}', "not NaN"),
        ('{"schema": 1, "max_n": -1, "claims": []}', "0 or more"),
        ('{"schema": 1, "max_n": 9, "max_n": 1, "claims": []}', "'max_n' twice"),
        pytest.param("[" * 100_000, "too large", id="deep"),
        ('{"schema": 1, "by": "é"}'.encode("latin-1"), "save it as UTF-8"),
    ],
)
def test_a_bad_file_is_named_with_the_cause(read, content, cause):
    with pytest.raises(InputError, match=rf"results\.json .*{cause}"):
        read(content)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"cannot read .*gone\.json: No such file"):
        read_results(tmp_path / "gone.json")


def test_a_second_record_cannot_hide_the_first(read, results):
    results["claims"][1]["id"] = "rho-shift"
    with pytest.raises(InputError, match="two claims have the id 'rho-shift'"):
        read(results)


def test_an_unknown_verdict_is_placed(read, results):
    results["claims"][2]["verdict"] = "Proved"
    with pytest.raises(InputError, match=r"claims\[2\]\.verdict should be one of proved, "):
        read(results)


def test_an_outcome_keeps_the_fields_of_its_kind(read, results):
    engines = results["claims"][0]["engines"]
    engines["fuzz"]["outcome"] = "unknown"
    engines["bounded"] |= {"outcome": "not-applicable", "reason": "no machine"}
    found = read(results)["claims"][0]["engines"]
    assert found["fuzz"] == {"outcome": "unknown", "reason": "", "cases": 200, "longest": 632}
    assert found["bounded"] == {"outcome": "not-applicable", "reason": "no machine"}
    engines["fuzz"]["outcome"] = "proved"
    with pytest.raises(InputError, match=r"engines\['fuzz'\]\.outcome should be one of passed, "):
        read(results)


def places(value):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def test_whatever_is_accepted_renders_and_compares(read, results):
    chance, accepted = random.Random(1), 0
    for index in range(len(list(places(results)))):
        for replacement in ("delete", chance.choice([None, "", 0, [], {}, "\ud800", "rho-shift"])):
            damaged = copy.deepcopy(results)
            holder, key = list(places(damaged))[index]
            holder[key] = replacement
            if replacement == "delete":
                del holder[key]
            try:
                found = read(damaged)
            except InputError:
                continue
            accepted += 1
            for render in FORMATS.values():
                "".join(render(found).values()).encode()
            "".join(compare(found, results).lines() + compare(results, found).lines()).encode()
    assert accepted > 50
