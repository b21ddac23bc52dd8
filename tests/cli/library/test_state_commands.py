"""evolve, solve, scatter, unscatter and arcs."""

import subprocess
import sys

import pytest

from bbs_verify.errors import InputError


@pytest.mark.parametrize(
    "state",
    [
        "0011",
        "0 0 1 1",
        "0011 ...",
        r"0\,0\,1\,1\,\cdots",
        "[0, 0, 1, 1]",
        "--runs 0,2,2",
        "--runs '(0, 2, 2)'",
        "--sage 221",
        "0011 --capacity inf",
    ],
)
def test_ways_to_give_a_state(output, state):
    assert output(f"evolve {state}") == "001100\n000011\n"


def test_evolve(output, records):
    assert output("evolve 0111 --steps 2 --capacity 2 --dots") == ".111....\n...111..\n.....111\n"
    assert records("evolve 0110 --steps 2")[0]["orbit"] == ["011", "00011", "0000011"]
    assert output("evolve 2101... --box-capacity 2 --capacity 3") == "21010\n01201\n"


def test_solve(output, records):
    last = records("evolve 0111001 --steps 9 --capacity 2")[0]["orbit"][-1]
    assert output("solve 0111001 --steps 9 --capacity 2") == f"{last}\n"
    assert output(f"solve {last} --steps -9 --capacity 2") == "0111001\n"
    assert output("solve 011 --steps 10^12") == "block of 2 from site 2000000000001\n"
    [far] = records("solve 011 --steps 1e12")
    assert (far["state"], far["blocks"]) == (None, [[2 * 10**12 + 1, 2]])
    back = f"solve --runs {','.join(map(str, far['runs']))} --steps=-10^12"
    assert output(back) == "011\n"
    assert output("solve 1 --steps 2,000,000 --word") == "0" * 2_000_000 + "1\n"


def test_scatter(output, records):
    assert output("scatter 1101") == "λ = (2, 1)\nμ = (2, 1)\n[ ][ ] -3\n[ ] -1\n"
    assert records("scatter 000011011001101 --n 14") == [
        {
            "state": "000011011001101",
            "rows": [[3, 0], [2, 2], [1, 6], [1, 3]],
            "lambda": [4, 2, 1],
            "mu": [3, 2, 1, 1],
            "vacancies": [0, 2, 6, 6],
        }
    ]
    assert output("scatter --runs 10^12").endswith("\n1000000000000:-1000000000001\n")


@pytest.mark.parametrize(("state", "pair"), [("000011011001101", "01"), ("1101011", "10")])
def test_the_explanation_leads_to_the_rows(output, records, state, pair):
    [found] = records(f"scatter {state} --explain")
    steps = found["eliminations"]
    rows = [[i, j] for i, step in enumerate(steps, 1) for j in step["riggings"]]
    assert sorted(rows, reverse=True) == found["rows"]
    assert [step["removed"] for step in steps] == found["lambda"]
    assert {step["pair"] for step in steps} == {pair}
    text = output(f"scatter {state} --explain")
    assert all(output(f"arcs {step['state']} --pair {pair}") in text for step in steps)


@pytest.mark.parametrize("rows", ["2:-3,1:-1", "1:-1 2:-3", "[2:-3, 1:-1]", "[(2, -3), (1, -1)]"])
def test_unscatter(output, rows):
    assert output(f"unscatter '{rows}'") == "1101\n"


@pytest.mark.parametrize("state", ["0", "1", "0110100111"])
def test_unscatter_reads_what_scatter_prints(output, records, state):
    assert records(f"unscatter '{output(f'scatter {state} --json')}'")[0]["state"] == state


def test_arcs(output, records):
    assert output("arcs 01") == "  ┌─┐\n0 1 0\n"
    assert records("arcs 01101 --pair 01")[0]["arcs"] == [[0, 1], [3, 4]]


@pytest.mark.parametrize(
    ("command", "environment"),
    [("evolve", "tikzpicture"), ("arcs", "tikzpicture"), ("scatter", "ytableau")],
)
def test_picture_formats(output, command, environment):
    assert output(f"{command} 0110 --format svg").startswith("<svg ")
    assert output(f"{command} 0110 --format latex").endswith(f"\\end{{{environment}}}\n")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("evolve", "give a STATE"),
        ("evolve 01 --file f", "not both"),
        ("evolve 0011 0101", "several states"),
        ("evolve ..1 .1.", "several states"),
        ("evolve 01 --runs 1,1", "no STATE"),
        ("evolve --runs 1,000", "not thousands"),
        ("evolve 1121", "SageMath"),
        ("evolve 01 --steps -1", "solve also goes back"),
        ("evolve 01 --steps 2.5", "--steps must be an integer"),
        ("evolve 01 --steps 10^12", "use solve"),
        ("evolve 01 --capacity 0", "at least 1"),
        ("evolve 03 --box-capacity 2", "site 1 holds 3"),
        ("evolve --runs 1 --box-capacity 2", "boxes of one ball"),
        ("solve 011 --steps -1", "would pass site 0"),
        ("solve 011 --steps 10^12 --word", "without --word"),
        ("solve 011 --steps 9^999999999", "1,000 digits"),
        ("scatter 0011 --n 2", "ball at site 3"),
        ("scatter --runs 2000 --explain", "drop --explain"),
        ("scatter 01 --explain --format svg", "text or JSON"),
        ("unscatter 1:0,2:-4", "row 2: no state has"),
        ("unscatter 3,2,1", "not a pair"),
        ("unscatter '[[1, 2], [3, 4'", "brackets"),
        ("unscatter ''", "no rows"),
        ("""unscatter '{"state": "01"}'""", 'no "rows"'),
        ("""unscatter '{"rows": [],}'""", "of the JSON"),
    ],
)
def test_refusals(output, line, message):
    with pytest.raises(InputError, match=message):
        output(line)


def test_a_small_command_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "bbs_verify", "evolve", "0110"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.stdout == "01100\n00011\n"
    assert "argparse" in imported
    assert not imported & {"hypothesis", "numba", "numpy", "sympy", "z3"}
