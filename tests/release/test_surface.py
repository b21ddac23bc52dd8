"""A program that was written against the first release keeps working."""

import json
import runpy
from pathlib import Path

import pytest

from bbs_verify.catalogue.finding import paper_claims
from bbs_verify.catalogue.fingerprints import REVISIONS

HERE = Path(__file__).parent
RELEASED = json.loads((HERE / "stored/surface.json").read_text("utf-8"))
TODAY = runpy.run_path(str(HERE / "surface.py"))


def test_every_name_takes_the_arguments_that_it_took():
    today = TODAY["names"]()
    assert not RELEASED["names"].keys() - today.keys()
    for name, before in RELEASED["names"].items():
        if before is None:
            continue
        now = {argument: (kind, default) for argument, kind, default in today[name]}
        for place, (argument, kind, default) in enumerate(before):
            if kind.startswith("VAR_"):
                assert kind in [kind for kind, _ in now.values()], name
                continue
            assert now[argument][0] in (kind, "POSITIONAL_OR_KEYWORD"), name
            assert default in (None, now[argument][1]), name
            assert kind == "KEYWORD_ONLY" or today[name][place][0] == argument, name
        for argument in now.keys() - {argument for argument, *_ in before}:
            kind, default = now[argument]
            assert default is not None or kind.startswith("VAR_"), f"{name} needs {argument}"


def test_every_command_has_the_flags_and_choices_that_it_had():
    today = TODAY["commands"]()
    for command, flags in RELEASED["commands"].items():
        for flag, choices in flags.items():
            now = today[command][flag]
            assert not now or (choices and set(choices) <= set(now)), (command, flag)


def test_every_claim_keeps_its_id_and_its_expectation():
    for claim in json.loads((HERE / "stored/results.json").read_text("utf-8"))["claims"]:
        assert paper_claims()[claim["id"]].expected == claim["expected"]


@pytest.mark.parametrize("name", RELEASED["operators"])
def test_an_operator_with_other_values_has_a_revision(name):
    assert TODAY["operator_values"](name) == RELEASED["operators"][name] or name in REVISIONS
