"""evolve, solve, scatter and unscatter under --system."""

import json
import shlex

import pytest

from bbs_verify.errors import InputError

EXAMPLES = [("2201", "boxes:2"), ("11011", "ring"), ("321002", "colours:3")]
EXAMPLES += [("10,0,3", "boxes:12"), ("452361", "colours:6:smallest-first")]


def test_evolve(output):
    assert output("evolve 2201 --system boxes:2") == "22010\n00212\n"
    assert output("evolve 11.1.. --system ring --dots") == "11.1..\n..1.11\n"
    assert output("evolve 452361 --system colours:6:smallest-first").endswith("004502136\n")
    assert output("evolve --sage 1123 --system colours:2") == "02100\n00021\n"


@pytest.mark.parametrize(("state", "system"), EXAMPLES)
def test_the_commands_agree(output, records, state, system):
    [orbit] = records(f"evolve {state} --system {system} --steps 5 --capacity 2")
    assert output(f"solve {state} --system {system} --steps 5 --capacity 2") == (
        orbit["orbit"][-1] + "\n"
    )
    [found] = records(f"scatter {state} --system {system}")
    assert output(f"unscatter {shlex.quote(json.dumps(found))} --system {system}") == state + "\n"
    assert output(f"scatter {state} --system {system} --format svg").startswith("<svg")


def test_far_times(output):
    assert output("solve 21 --system colours:2 --steps 10^12") == "21 from site 2000000000000\n"
    assert output("solve 1101001000 --system ring --steps 10^12") == "1101001000\n"
    assert output("scatter 1101000100 --system ring").endswith("period = 10\n")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("evolve 03 --system boxes:2", "site 1 holds 3"),
        ("evolve --runs 1,2 --system ring", "paper's system"),
        ("evolve 01 --system ring --box-capacity 2", "either"),
        ("evolve 0101 --system ring --steps 10^9", "use solve"),
        ("scatter 01 --system ring --explain", "only its system"),
        ("scatter 0100 --system ring --n 9", "N is 4"),
        ("unscatter 1:0 --system ring", "rows alone"),
        ("""unscatter '{"system": "ring", "rows": []}'""", "give --system ring"),
    ],
)
def test_refusals(output, line, message):
    with pytest.raises(InputError, match=message):
        output(line)
